package org.seatproof.site.figure;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;

/**
 * What one list adds to its party's support: votes ÷ magnitude = quotient.
 *
 * @param way how the quotient is rounded to {@code support}; null where the law keeps the exact fraction
 */
public record WorkedSupport(
        long votes, int magnitude, Figure quotient, WorkedRounding.@Nullable Way way, Figure support) {
    private static final Fraction HALF = Fraction.of(1, 2);

    public static WorkedSupport of(long votes, int magnitude, boolean rounded) {
        var exact = Fraction.of(votes, magnitude);
        if (!rounded) {
            var figure = Figure.brief(exact);
            return new WorkedSupport(votes, magnitude, figure, null, figure);
        }
        var whole = exact.rounded(0, RoundingMode.HALF_UP);
        int side = exact.compareTo(Fraction.of(whole));
        var shown = exact.rounded(2, RoundingMode.HALF_UP);
        // 2376.497 must not be printed as 2376.50 and then be rounded down.
        while (side > 0 && Fraction.of(shown.subtract(whole)).compareTo(HALF) >= 0) {
            shown = exact.rounded(shown.scale() + 1, RoundingMode.HALF_UP);
        }
        var quotient = Figure.of(Fraction.of(shown).equals(exact) ? shown.stripTrailingZeros() : shown);
        var way = side > 0 ? WorkedRounding.Way.DOWN : side < 0 ? WorkedRounding.Way.UP : WorkedRounding.Way.EXACT;
        return new WorkedSupport(votes, magnitude, quotient, way, Figure.of(whole));
    }
}
