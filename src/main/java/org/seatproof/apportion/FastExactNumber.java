package org.seatproof.apportion;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An exact positive number that is quick to compare. It carries its logarithm with a bound on the error, and works out
 * its exact square only for a comparison that is too close for the logarithms. It is public for the explanations, and no part
 * of the Java API.
 */
public abstract class FastExactNumber {
    /** Not reduced: finding common factors costs more than it saves. */
    private record Square(BigInteger above, BigInteger below) {}

    private final long log;
    private final int error;
    private @Nullable Square square;

    private FastExactNumber(long log, int error) {
        this.log = log;
        this.error = error;
    }

    public static FastExactNumber of(long whole) {
        return new FastExactNumber(FixedPointLogs.of((double) whole), 1) {
            @Override
            Square work() {
                return new Square(BigInteger.valueOf(whole).pow(2), BigInteger.ONE);
            }
        };
    }

    public static FastExactNumber of(Fraction value) {
        var above = value.numerator();
        var below = value.denominator();
        return new FastExactNumber(FixedPointLogs.of(above) - FixedPointLogs.of(below), error(above, below)) {
            @Override
            Square work() {
                return new Square(above.multiply(above), below.multiply(below));
            }
        };
    }

    public static FastExactNumber of(BigDecimal value) {
        var digits = value.unscaledValue();
        long log = FixedPointLogs.of(digits) - Math.round(value.scale() * FixedPointLogs.OF_TEN);
        return new FastExactNumber(log, 2 + (digits.bitLength() + 4 * Math.abs(value.scale())) / 500) {
            @Override
            Square work() {
                var power = BigInteger.TEN.pow(2 * Math.abs(value.scale()));
                var squared = digits.multiply(digits);
                return value.scale() > 0
                        ? new Square(squared, power)
                        : new Square(squared.multiply(power), BigInteger.ONE);
            }
        };
    }

    static FastExactNumber rootOf(Fraction square) {
        var above = square.numerator();
        var below = square.denominator();
        return new FastExactNumber((FixedPointLogs.of(above) - FixedPointLogs.of(below)) / 2, error(above, below)) {
            @Override
            Square work() {
                return new Square(above, below);
            }
        };
    }

    /** The point at which a quotient reaches these seats, which must not be 0. */
    public static FastExactNumber point(Rounding rounding, int seats) {
        return new FastExactNumber(RoundingPoints.log(rounding, seats), 1) {
            @Override
            Square work() {
                var point = rounding.squaredPoint(seats);
                return new Square(point.numerator(), point.denominator());
            }
        };
    }

    public FastExactNumber times(FastExactNumber other) {
        return new Product(this, other, false);
    }

    public FastExactNumber over(FastExactNumber other) {
        return new Product(this, other, true);
    }

    /** Negative, zero or positive as this number is less than, equal to or greater than the other. */
    public int compareWith(FastExactNumber other) {
        if (factorsToMultiply(other) == 0) {
            return Long.compare(log, other.log);
        }
        var mine = square();
        var theirs = other.square();
        return mine.above().multiply(theirs.below()).compareTo(theirs.above().multiply(mine.below()));
    }

    /** About how many factors a comparison with the other must multiply out; 0 where the logarithms decide it. */
    public long factorsToMultiply(FastExactNumber other) {
        long errors = (long) error + other.error;
        return Math.abs(log - other.log) > errors ? 0 : errors;
    }

    public Divisor divisor() {
        return new Divisor(new Fraction(square().above(), square().below()));
    }

    /** The greatest whole number that is not above this one. */
    public BigInteger floor() {
        return square().above().divide(square().below()).sqrt();
    }

    /** Whether this is exactly that whole number. */
    public boolean is(BigInteger whole) {
        return whole.multiply(whole).multiply(square().below()).equals(square().above());
    }

    /** Roughly the geometric mean of this number and the other. */
    public double roughMean(FastExactNumber other) {
        return StrictMath.exp((double) (log + other.log) / 2 / FixedPointLogs.SCALE);
    }

    /** In the units of {@link FixedPointLogs}, off by at most {@link #error()}. */
    public long log() {
        return log;
    }

    int error() {
        return error;
    }

    private static int error(BigInteger above, BigInteger below) {
        return 2 + (above.bitLength() + below.bitLength()) / 500;
    }

    abstract Square work();

    private Square square() {
        if (square == null) {
            square = work();
        }
        return square;
    }

    private static final class Product extends FastExactNumber {
        private final FastExactNumber left;
        private final FastExactNumber right;
        private final boolean inverse;

        Product(FastExactNumber left, FastExactNumber right, boolean inverse) {
            super(inverse ? left.log - right.log : left.log + right.log, left.error + right.error);
            this.left = left;
            this.right = right;
            this.inverse = inverse;
        }

        @Override
        Square work() {
            var first = left.square();
            var second = right.square();
            return new Square(
                    first.above().multiply(inverse ? second.below() : second.above()),
                    first.below().multiply(inverse ? second.above() : second.below()));
        }
    }
}
