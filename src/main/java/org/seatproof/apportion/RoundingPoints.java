package org.seatproof.apportion;

import java.util.HashMap;
import java.util.Map;

/** A rounding's points, each worked out once. It is public for the explanations, and no part of the Java API. */
public final class RoundingPoints {
    private final Rounding rounding;
    private final Map<Integer, FastExactNumber> known = new HashMap<>();

    public RoundingPoints(Rounding rounding) {
        this.rounding = rounding;
    }

    /** The point at which a quotient reaches these seats, which must not be 0. */
    public FastExactNumber at(int seats) {
        return known.computeIfAbsent(seats, unknown -> FastExactNumber.point(rounding, seats));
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
