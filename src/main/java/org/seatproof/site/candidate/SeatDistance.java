package org.seatproof.site.candidate;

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

    /** Not elected, on a list that has no seat, or none that is certain before a lot. */
    record ListWithoutSeat(boolean listAwaitsLot) implements SeatDistance {}

    static SeatDistance of(Result.Standing candidate, Result.Cell list, Result.Stage stage) {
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
        return list.seats() == 0
                ? new ListWithoutSeat(list.tie() == Result.Tie.OPEN)
                : new Behind(ranked.get(list.seats() - 1).votes() - candidate.votes());
    }
}
