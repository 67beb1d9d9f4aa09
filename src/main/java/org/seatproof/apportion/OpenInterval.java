package org.seatproof.apportion;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The positive numbers strictly between two ends, of which either may be missing. */
record OpenInterval(@Nullable FastExactNumber low, @Nullable FastExactNumber high) {
    static final OpenInterval ALL = new OpenInterval(null, null);

    private static final long DOUBLING = FixedPointLogs.of(2.0);

    /** What a double may be off by, in the units of the logarithms, with much to spare. */
    private static final long SAFE_MARGIN = 1 << 10;

    OpenInterval above(FastExactNumber bound) {
        return low == null || bound.compareWith(low) > 0 ? new OpenInterval(bound, high) : this;
    }

    OpenInterval below(FastExactNumber bound) {
        return high == null || bound.compareWith(high) < 0 ? new OpenInterval(low, bound) : this;
    }

    OpenInterval times(FastExactNumber factor) {
        return new OpenInterval(low == null ? null : low.times(factor), high == null ? null : high.times(factor));
    }

    OpenInterval inverse(FastExactNumber numerator) {
        return new OpenInterval(high == null ? null : numerator.over(high), low == null ? null : numerator.over(low));
    }

    boolean contains(FastExactNumber value) {
        return (low == null || low.compareWith(value) < 0) && (high == null || value.compareWith(high) < 0);
    }

    DivisorRange range() {
        return new DivisorRange(low == null ? null : low.divisor(), high == null ? null : high.divisor());
    }

    /** The decimal with the fewest significant digits, and of those one near the middle. */
    BigDecimal shortest() {
        return shortest(middle());
    }

    /** The decimal with the fewest significant digits, and of those the nearest to the target's logarithm. */
    BigDecimal shortest(long target) {
        // If any decimal of some length lies inside, then so does one of the two that surround an inner point.
        var inner = innerPoint(target);
        for (int digits = 1; digits < inner.precision(); digits++) {
            var down = inner.round(new MathContext(digits, RoundingMode.FLOOR));
            var up = down.add(down.ulp());
            var lower = FastExactNumber.of(down);
            var upper = FastExactNumber.of(up);
            boolean lowerFits = contains(lower);
            if (contains(upper) && (!lowerFits || upper.log() - target < target - lower.log())) {
                return up.stripTrailingZeros();
            }
            if (lowerFits) {
                return down.stripTrailingZeros();
            }
        }
        return inner.stripTrailingZeros();
    }

    /** The logarithm of the geometric middle, or of a point well inside where an end is missing. */
    long middle() {
        if (low == null) {
            return high == null ? 0 : high.log() - DOUBLING / 2;
        }
        return high == null ? low.log() + DOUBLING / 2 : (low.log() + high.log()) / 2;
    }

    /** As a logarithm. */
    long width() {
        return low == null || high == null ? Long.MAX_VALUE : high.log() - low.log();
    }

    /** The logarithm inside that is nearest to this one. */
    long clamp(long log) {
        long raised = low == null ? log : Math.max(log, low.log() + margin(low));
        return high == null ? raised : Math.min(raised, high.log() - margin(high));
    }

    private static long margin(FastExactNumber end) {
        return SAFE_MARGIN + end.error() + (Math.abs(end.log()) >> 40);
    }

    private BigDecimal innerPoint(long target) {
        if (low != null && high != null && width() <= margin(low) + margin(high)) {
            return exactMiddle(low.divisor().square(), high.divisor().square());
        }
        double decades = (double) clamp(target) / FixedPointLogs.OF_TEN;
        int exponent = (int) Math.floor(decades);
        return BigDecimal.valueOf(
                Math.round(
                        1e14 * StrictMath.exp((decades - exponent) * (FixedPointLogs.OF_TEN / FixedPointLogs.SCALE))),
                14 - exponent);
    }

    private static BigDecimal exactMiddle(Fraction lowSquare, Fraction highSquare) {
        var narrowness = lowSquare.over(highSquare.minus(lowSquare));
        int bits = narrowness.numerator().bitLength() - narrowness.denominator().bitLength();
        var middle = lowSquare.plus(highSquare).over(Fraction.of(2));
        int size = middle.numerator().bitLength() - middle.denominator().bitLength();
        // Enough decimal places for the root's error to be far less than the interval's width.
        int places = Math.max(0, (Math.max(bits, 0) - Math.min(size, 0) / 2) / 3 + 6);
        var scaled = middle.numerator().multiply(BigInteger.TEN.pow(2 * places)).divide(middle.denominator());
        return new BigDecimal(scaled.sqrt(), places);
    }
}
