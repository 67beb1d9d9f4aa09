package org.seatproof.build.message;

import java.util.List;
import org.seatproof.base.English;
import org.seatproof.count.finding.Awaited;
import org.seatproof.count.finding.ListId;

/** How a message names districts, parties, lists and numbers of seats. */
final class Mentions {
    private Mentions() {}

    /** {@code district "North"}, {@code districts "North" and "South"}. */
    static String districts(List<String> ids) {
        return (ids.size() == 1 ? "district " : "districts ") + English.allQuoted(ids);
    }

    /** {@code party "A"}, {@code parties "A" and "B"}. */
    static String parties(List<String> ids) {
        return (ids.size() == 1 ? "party " : "parties ") + English.allQuoted(ids);
    }

    /** {@code "A" in "North"}. */
    static String list(ListId list) {
        return English.quoted(list.party()) + " in " + English.quoted(list.district());
    }

    static String seats(long number) {
        return number == 0 ? "no seat" : English.count(number, "seat");
    }

    /** Completes "because …". */
    static String reason(Awaited awaited) {
        return switch (awaited) {
            case LOT_AMONG_DISTRICTS -> "the districts' seats await a lot";
            case VOTES -> "the count has not come as far as the seats";
            case LOT_AMONG_PARTIES -> "the parties' seats await a lot";
        };
    }

    /** The keys that lead to a list's candidates in the election file. */
    static List<String> candidatesPath(ListId list) {
        return List.of("districts", list.district(), "candidates", list.party());
    }
}
