package org.seatproof.count;

import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisors;
import org.seatproof.apportion.Seats;
import org.seatproof.election.Result.Tie;

/** The subapportionment: the lists' seats after any lots, what they were before, and the divisors that prove both. */
record ListSeats(Seats seats, Seats beforeLots, Divisors divisors) {
    @Nullable
    Tie tie(int district, int party) {
        if (seats.isTied(district, party)) {
            return Tie.OPEN;
        }
        if (beforeLots.isTied(district, party)) {
            return seats.at(district, party) > beforeLots.at(district, party) ? Tie.WON : Tie.LOST;
        }
        return null;
    }
}
