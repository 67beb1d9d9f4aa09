package org.seatproof.proof;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result.Tie;

/**
 * That a party's, district's or list's quotient rounds to so many seats.
 *
 * @param name for messages
 */
record Claim(
        Supplier<String> name,
        Root quotient,
        Rounding rounding,
        int seats,
        @Nullable Tie tie) {
    Root point(int n) {
        return RoundingCheck.point(rounding, n);
    }

    /** The seats that owe nothing to a lot. */
    int certain() {
        return seats - (tie == Tie.WON ? 1 : 0);
    }

    String describe() {
        return name.get() + " has " + seats + (seats == 1 ? " seat" : " seats");
    }
}
