package org.seatproof.explain.claims;

import org.seatproof.election.Result;

/** Which steps an election's calculation has, and so which account of the method is true of it. */
public enum ElectionShape {
    /** Seats for the parties, and then for their lists. */
    TWO_STEPS,
    /** The parties' seats are given, and only placed in the districts. */
    GIVEN_SEATS,
    /** One step with one divisor. */
    ONE_DISTRICT,
    /** Nothing is left to calculate. */
    ONE_DISTRICT_GIVEN_SEATS;

    public static ElectionShape of(Result result) {
        if (result.districts().size() == 1) {
            return result.seatsGiven() ? ONE_DISTRICT_GIVEN_SEATS : ONE_DISTRICT;
        }
        return result.seatsGiven() ? GIVEN_SEATS : TWO_STEPS;
    }

    public boolean hasOneDistrict() {
        return this == ONE_DISTRICT || this == ONE_DISTRICT_GIVEN_SEATS;
    }
}
