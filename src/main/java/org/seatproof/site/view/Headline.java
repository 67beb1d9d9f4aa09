package org.seatproof.site.view;

import java.util.List;
import org.seatproof.site.claims.Tense;

/** The result in a sentence. */
public sealed interface Headline {
    /** No seat can be given to anybody yet. */
    record NoSeats(int size) implements Headline {}

    /** One party has the most seats. {@code runnersUp} each have the next most, and are empty if no other has any. */
    record Ahead(Tense tense, Chamber.Row leader, List<Chamber.Row> runnersUp, int size) implements Headline {}

    /** Several parties each have the most seats. */
    record Level(Tense tense, List<Chamber.Row> leaders, int seats, int size) implements Headline {}

    static Headline of(Chamber chamber, Tense ofElection) {
        var leaders = chamber.leaders();
        if (!chamber.known() || leaders.isEmpty()) {
            return new NoSeats(chamber.size());
        }
        var tense = chamber.open() > 0 ? Tense.SO_FAR : ofElection;
        return leaders.size() == 1
                ? new Ahead(tense, leaders.get(0), chamber.runnersUp(), chamber.size())
                : new Level(tense, leaders, leaders.get(0).seats(), chamber.size());
    }
}
