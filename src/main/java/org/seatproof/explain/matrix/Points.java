package org.seatproof.explain.matrix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;

/** The rounding points of one rule, each worked out once. */
public final class Points {
    private final Rounding rounding;
    private final boolean firstIsFree;
    private @Nullable Ratio[] known = new Ratio[16];

    public Points(Rounding rounding) {
        this.rounding = rounding;
        firstIsFree = rounding.squaredPoint(1).signum() == 0;
    }

    /** Whether the first rounding point is 0, so that any votes at all bring a seat. */
    public boolean firstIsFree() {
        return firstIsFree;
    }

    /**
     * Where a quotient reaches {@code seats}. A free seat has to be granted as a bound; ½ stands in for its point only
     * to keep the points rising and above zero.
     */
    public Ratio of(int seats) {
        if (seats >= known.length) {
            known = Arrays.copyOf(known, 2 * seats);
        }
        var point = known[seats];
        if (point == null) {
            point = Ratio.rootOf(seats == 1 && firstIsFree ? Fraction.of(1, 4) : rounding.squaredPoint(seats));
            known[seats] = point;
        }
        return point;
    }
}
