package org.seatproof.site.view;

import java.util.List;
import org.seatproof.explain.claims.Tense;

/** The result in a sentence. */
public sealed interface Headline {
    /** The day is still to come. */
    record Upcoming(int size) implements Headline {}

    /** So many seats cannot be given to anybody yet. */
    record NoSeats(int open) implements Headline {}

    /** Nothing is apportioned yet, but so many seats are certain. */
    record SomeCertain(int certain, int size) implements Headline {}

    /** One party has the most seats. {@code runnersUp} each have the next most, and are empty if no other has any. */
    record Ahead(Tense tense, Chamber.Row leader, List<Chamber.Row> runnersUp, int size) implements Headline {}

    /** Several parties each have the most seats. */
    record Level(Tense tense, List<Chamber.Row> leaders, int seats, int size) implements Headline {}

    static Headline of(Chamber chamber, Tense ofElection) {
        var leaders = chamber.leaders();
        if (!chamber.known() || leaders.isEmpty()) {
            var certain = chamber.certain();
            return certain == null || certain.seats() == 0
                    ? new NoSeats(chamber.open())
                    : new SomeCertain(certain.seats(), chamber.size());
        }
        var tense = chamber.open() > 0 ? Tense.SO_FAR : ofElection;
        return leaders.size() == 1
                ? new Ahead(tense, leaders.get(0), chamber.runnersUp(), chamber.size())
                : new Level(tense, leaders, leaders.get(0).seats(), chamber.size());
    }
}
