package org.seatproof.site.figure;

import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;

/**
 * A divisor with the range in which it gives the same seats. The ends are rounded inwards, so both of them work.
 *
 * @param low null if there is no lower limit
 * @param high null if there is no upper limit
 * @param fixed whether a tie leaves the divisor no room at all
 */
public record ShownDivisor(
        Figure value, @Nullable Figure low, @Nullable Figure high, boolean fixed) {
    private static final int SIGNIFICANT_DIGITS = 4;

    public static ShownDivisor of(Divisor divisor, @Nullable DivisorRange range) {
        var figure = Figure.of(divisor);
        if (range == null || divisor.equals(range.low()) || divisor.equals(range.high())) {
            return new ShownDivisor(figure, null, null, true);
        }
        var value = SquareRoot.ofSquare(divisor.square());
        var rough = value.rounded(SIGNIFICANT_DIGITS + 20);
        int digits = Math.max(0, SIGNIFICANT_DIGITS - (rough.precision() - rough.scale()));
        return new ShownDivisor(figure, end(range.low(), value, digits), end(range.high(), value, digits), false);
    }

    private static @Nullable Figure end(@Nullable Divisor limit, SquareRoot value, int fewestDigits) {
        if (limit == null) {
            return null;
        }
        var exact = SquareRoot.ofSquare(limit.square());
        int side = exact.compare(value);
        for (int digits = fewestDigits; ; digits++) {
            var shown = side < 0 ? exact.above(digits) : exact.below(digits);
            if (SquareRoot.of(shown).compare(value) == side) {
                return Figure.of(shown);
            }
        }
    }
}
