package org.seatproof.site.download;

import java.util.Locale;
import org.seatproof.election.About;
import org.seatproof.election.Rules;

/** The fixed English words by which the data names a choice; the same as in an election file. */
final class Words {
    private Words() {}

    static String of(Enum<?> choice) {
        if (choice == About.Kind.WHAT_IF) {
            return "what-if";
        }
        return choice == Rules.CandidateTies.LIST_ORDER
                ? "listOrder"
                : choice.name().toLowerCase(Locale.ROOT);
    }
}
