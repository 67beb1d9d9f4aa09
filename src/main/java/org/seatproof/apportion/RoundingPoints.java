package org.seatproof.apportion;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A rounding's points, each worked out once. */
public final class RoundingPoints {
    private final Rounding rounding;
    private @Nullable FastExactNumber[] known = new FastExactNumber[32];

    public RoundingPoints(Rounding rounding) {
        this.rounding = rounding;
    }

    /** The point at which a quotient reaches these seats, which must not be 0. */
    public FastExactNumber at(int seats) {
        if (seats >= known.length) {
            known = Arrays.copyOf(known, 2 * seats);
        }
        var point = known[seats];
        if (point == null) {
            point = FastExactNumber.point(rounding, seats);
            known[seats] = point;
        }
        return point;
    }
}
