package org.seatproof.apportion;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A rounding's points, each worked out once. It is public for the explanations, and no part of the Java API. */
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

    /** The {@link FixedPointLogs logarithm} of the point at which a quotient reaches {@code seats}; far below every other where that point is 0. */
    static long log(Rounding rounding, int seats) {
        double n = seats;
        double point = switch (rounding) {
            case STANDARD -> n - 0.5;
            case DOWN -> n;
            case UP -> n - 1;
            case GEOMETRIC -> Math.sqrt(n * (n - 1));
            case HARMONIC -> n * (n - 1) / (n - 0.5);
        };
        return point > 0 ? FixedPointLogs.of(point) : Long.MIN_VALUE / 4;
    }
}
