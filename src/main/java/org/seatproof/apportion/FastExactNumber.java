package org.seatproof.apportion;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An exact positive number that is quick to compare. It carries its logarithm with a bound on the error, and works out
 * its exact square only for a comparison that is too close for the logarithms. It is public for the explanations, and no part
 * of the Java API.
 */
public final class FastExactNumber {
    /** Not reduced: finding common factors costs more than it saves. */
    private record Square(BigInteger above, BigInteger below) {
        static Square of(Fraction square) {
            return new Square(square.numerator(), square.denominator());
        }

        Square times(BigInteger numerator, BigInteger denominator) {
            return new Square(above.multiply(numerator), below.multiply(denominator));
        }
    }

    private final long log;
    private final int error;
    private final Supplier<Square> exactly;
    private @Nullable Square square;

    private FastExactNumber(long log, int error, Supplier<Square> exactly) {
        this.log = log;
        this.error = error;
        this.exactly = exactly;
    }

    public static FastExactNumber of(long whole) {
        return new FastExactNumber(
                FixedPointLogs.of((double) whole),
                1,
                () -> new Square(BigInteger.valueOf(whole).pow(2), BigInteger.ONE));
    }

    public static FastExactNumber of(BigInteger whole) {
        return of(new Fraction(whole, BigInteger.ONE));
    }

    static FastExactNumber of(Fraction value) {
        return new FastExactNumber(
                log(value),
                error(value),
                () -> new Square(value.numerator().pow(2), value.denominator().pow(2)));
    }

    public static FastExactNumber of(BigDecimal value) {
        var digits = value.unscaledValue();
        return new FastExactNumber(
                FixedPointLogs.of(digits) - Math.round(value.scale() * FixedPointLogs.OF_TEN),
                2 + (digits.bitLength() + 4 * Math.abs(value.scale())) / 500,
                () -> Square.of(Fraction.of(value).squared()));
    }

    static FastExactNumber rootOf(Fraction square) {
        return new FastExactNumber(log(square) / 2, error(square), () -> Square.of(square));
    }

    /** The point at which a quotient reaches these seats, which must not be 0. */
    public static FastExactNumber point(Rounding rounding, int seats) {
        return new FastExactNumber(
                RoundingPoints.log(rounding, seats), 1, () -> Square.of(rounding.squaredPoint(seats)));
    }

    public FastExactNumber times(FastExactNumber other) {
        return new FastExactNumber(
                log + other.log, error + other.error, () -> square().times(other.square().above, other.square().below));
    }

    public FastExactNumber over(FastExactNumber other) {
        return new FastExactNumber(
                log - other.log, error + other.error, () -> square().times(other.square().below, other.square().above));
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

    /** The least whole number that is not below this one. */
    public BigInteger ceiling() {
        var floor = floor();
        return floor.pow(2).multiply(square().below()).equals(square().above()) ? floor : floor.add(BigInteger.ONE);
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

    private static long log(Fraction value) {
        return FixedPointLogs.of(value.numerator()) - FixedPointLogs.of(value.denominator());
    }

    private static int error(Fraction value) {
        return 2 + (value.numerator().bitLength() + value.denominator().bitLength()) / 500;
    }

    private Square square() {
        if (square == null) {
            square = exactly.get();
        }
        return square;
    }
}
