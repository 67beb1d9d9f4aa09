package org.seatproof.explain.certain;

import java.util.List;
import java.util.Optional;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.proof.ProvedResult;

/**
 * Each party's seats in the superapportionment, however the remaining electors vote or abstain and however lots fall.
 *
 * @param electors those of the places that are not counted yet
 * @param parties in the election's order
 */
public record CertainSeats(long electors, List<SeatBounds> parties) {
    /** The seats that a party has in any case, and the most that it can reach. */
    public record SeatBounds(String party, int atLeast, int atMost) {}

    /**
     * Empty if the count is complete, if an uncounted place states no electorate, if a counted one has more votes than
     * its electors can give, while the districts' seats await a
     * lot, and for a scenario, whose votes nobody is counting. Of the result only the districts' seats are read.
     */
    public static Optional<CertainSeats> of(Election election, Result result) {
        return OutstandingVotes.of(election, result)
                .map(outstanding ->
                        new CertainSeats(outstanding.electors, new BoundsSearch(election, outstanding).bounds()));
    }

    public static Optional<CertainSeats> of(ProvedResult proved) {
        return of(proved.election(), proved.result());
    }

    /** Why nothing limits the votes that are still to come, so that no seat is certain. */
    public enum Unlimited {
        /** A place that is not fully counted does not say how many electors are still to come. */
        ELECTORATE_UNKNOWN,
        /** A counted place has more votes than one for each seat and elector. */
        VOTES_EXCEED_ELECTORS
    }

    public static Optional<Unlimited> whyNone(ProvedResult proved) {
        return OutstandingVotes.whyUnlimited(proved.election(), proved.result());
    }
}
