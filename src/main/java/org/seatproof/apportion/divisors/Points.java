package org.seatproof.apportion.divisors;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Rounding;

/** A rounding's points, each worked out once. */
public final class Points {
    private final Rounding rounding;
    private @Nullable Quantity[] known = new Quantity[32];

    public Points(Rounding rounding) {
        this.rounding = rounding;
    }

    /** The point at which a quotient reaches these seats, which must not be 0. */
    public Quantity at(int seats) {
        if (seats >= known.length) {
            known = Arrays.copyOf(known, 2 * seats);
        }
        var point = known[seats];
        if (point == null) {
            point = Quantity.point(rounding, seats);
            known[seats] = point;
        }
        return point;
    }
}
