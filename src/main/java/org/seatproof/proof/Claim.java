package org.seatproof.proof;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result.Tie;

/**
 * That a party's, district's or list's quotient rounds to so many seats.
 *
 * @param name for messages
 * @param overLow the quotient ÷ the rounding point of these seats
 * @param overHigh the quotient ÷ the rounding point of one seat more
 */
record Claim(Supplier<String> name, int seats, @Nullable Tie tie, Root overLow, Root overHigh) {
    static Claim of(Supplier<String> name, Root quotient, Rounding rounding, int seats, @Nullable Tie tie) {
        return new Claim(
                name,
                seats,
                tie,
                quotient.dividedBy(RoundingCheck.point(rounding, seats)),
                quotient.dividedBy(RoundingCheck.point(rounding, seats + 1L)));
    }

    boolean quotientIsZero() {
        return overHigh.isZero();
    }

    /** Negative, zero or positive as the quotient lies below, on or above the rounding point of its seats. */
    int versusLow() {
        return overLow.versusOne();
    }

    /** The same for the rounding point of one seat more. */
    int versusHigh() {
        return overHigh.versusOne();
    }

    /** The seats that owe nothing to a lot. */
    int certain() {
        return seats - (tie == Tie.WON ? 1 : 0);
    }

    String describe() {
        return name.get() + " has " + seats + (seats == 1 ? " seat" : " seats");
    }
}
