package org.seatproof.count.finding;

import java.util.List;
import org.seatproof.apportion.Shortfall;

/** A reason why no apportionment exists. */
public sealed interface Obstacle extends CountFinding {
    record NoPopulation() implements Obstacle {}

    record NoSupport(int seats) implements Obstacle {}

    record NobodyReachesQuorum() implements Obstacle {}

    /** The rounding gives a seat to every party with support. */
    record MorePartiesThanSeats(int parties, int seats) implements Obstacle {}

    /** These districts have seats, but no votes for a party that takes part. */
    record DistrictsWithoutVotes(List<String> districts) implements Obstacle {}

    /** A {@link Shortfall} with ids in place of indices. */
    record SeatShortfall(Shortfall.Kind kind, List<String> districts, List<String> parties, long needed, long available)
            implements Obstacle {}
}
