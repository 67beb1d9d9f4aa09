package org.seatproof.apportion;

import java.util.List;

/**
 * Districts and parties between which more seats are needed than are available. Least seats are those that cells get
 * by a guarantee, or by a rounding that seats everyone.
 */
public record Shortfall(Kind kind, List<Integer> districts, List<Integer> parties, int needed, int available) {
    /** What needs the seats, and what should supply them. */
    public enum Kind {
        /**
         * The parties are owed more seats than the districts in which they have votes can hold, after the least seats
         * of other parties there.
         */
        PARTIES_LACK_ROOM,
        /**
         * The districts have more seats than the parties with votes there are owed, after their least seats elsewhere.
         */
        DISTRICTS_LACK_TAKERS,
        /** The least seats of the parties in the one district exceed its magnitude. */
        DISTRICT_OVERCOMMITTED,
        /** The least seats of the one party in the districts exceed what it is owed. */
        PARTY_OVERCOMMITTED
    }

    public Shortfall {
        districts = List.copyOf(districts);
        parties = List.copyOf(parties);
    }
}
