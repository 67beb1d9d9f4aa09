package org.seatproof.site.candidate;

import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;

/** Whether a candidate has a seat, and by how many votes on the own list that was won or missed. */
public sealed interface SeatDistance {
    /** The lists' seats are not known yet. */
    record Unsettled() implements SeatDistance {}

    /** Elected, with this many votes more than the list's first candidate without a seat; 0 where a lot or its order decided. */
    record Ahead(long votes) implements SeatDistance {}

    /** The list has a seat for each of its candidates. */
    record AllElected() implements SeatDistance {}

    /** A lot that is still to be drawn decides. */
    record AwaitsLot() implements SeatDistance {}

    /** Not elected, with this many votes fewer than the list's last candidate with a seat; 0 where a lot or its order decided. */
    record Behind(long votes) implements SeatDistance {}

    /** Not elected, on a list whose only possible seat awaits a lot. */
    record ListAwaitsLot() implements SeatDistance {}

    /** Not elected, on a list without a seat; that many more party votes would have won it one, where this is known. */
    record ListWithoutSeat(@Nullable Long votes) implements SeatDistance {}

    static SeatDistance of(
            Result.Standing candidate, Result.Cell list, Result.Stage stage, @Nullable Long votesToGain) {
        if (stage != Result.Stage.LISTS) {
            return new Unsettled();
        }
        var ranked = list.candidates();
        if (candidate.mandate() == Result.Mandate.UNDECIDED) {
            return new AwaitsLot();
        } else if (candidate.mandate() == Result.Mandate.ELECTED) {
            return list.seats() < ranked.size()
                    ? new Ahead(candidate.votes() - ranked.get(list.seats()).votes())
                    : new AllElected();
        }
        if (list.seats() > 0) {
            return new Behind(ranked.get(list.seats() - 1).votes() - candidate.votes());
        }
        return list.tie() == Result.Tie.OPEN ? new ListAwaitsLot() : new ListWithoutSeat(votesToGain);
    }
}
