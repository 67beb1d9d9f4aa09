package org.seatproof.explain.matrix;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;

/**
 * An exact positive number whose square is rational, made for being compared.
 *
 * <p>It carries its logarithm as a whole number of units, with a bound on the error: one unit for each factor. Two
 * numbers whose bounds do not overlap are ordered by them. Otherwise they are multiplied out. Not for sharing between
 * threads.
 */
public final class Ratio implements Comparable<Ratio> {
    /** Coarse enough that a double's logarithm of anything below 10^400 is off by less than half a unit. */
    private static final double UNITS = 0x1p40;

    private static final double LN2 = 0.6931471805599453;

    private final long log;
    private final int factors;
    private final @Nullable Ratio left;
    private final @Nullable Ratio right;
    private final boolean divides;
    private @Nullable Square square;

    /** Not reduced, because finding the common factor costs more than carrying it. */
    private record Square(BigInteger top, BigInteger bottom) {}

    private Ratio(BigInteger top, BigInteger bottom) {
        int topShift = Math.max(0, top.bitLength() - 62);
        int bottomShift = Math.max(0, bottom.bitLength() - 62);
        double leading = (double) top.shiftRight(topShift).longValue()
                / (double) bottom.shiftRight(bottomShift).longValue();
        log = Math.round((StrictMath.log(leading) + (topShift - bottomShift) * LN2) / 2 * UNITS);
        factors = 1;
        left = null;
        right = null;
        divides = false;
        square = new Square(top, bottom);
    }

    private Ratio(Ratio left, Ratio right, boolean divides) {
        log = divides ? left.log - right.log : left.log + right.log;
        factors = left.factors + right.factors;
        this.left = left;
        this.right = right;
        this.divides = divides;
    }

    public static Ratio of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    public static Ratio of(BigInteger whole) {
        return new Ratio(whole.multiply(whole), BigInteger.ONE);
    }

    public static Ratio of(BigDecimal decimal) {
        var digits = decimal.unscaledValue().pow(2);
        var power = BigInteger.TEN.pow(2 * Math.abs(decimal.scale()));
        return decimal.scale() < 0 ? new Ratio(digits.multiply(power), BigInteger.ONE) : new Ratio(digits, power);
    }

    static Ratio rootOf(Fraction square) {
        return new Ratio(square.numerator(), square.denominator());
    }

    public Ratio times(Ratio other) {
        return new Ratio(this, other, false);
    }

    public Ratio over(Ratio other) {
        return new Ratio(this, other, true);
    }

    long log() {
        return log;
    }

    /** For guessing only. */
    public double approximate() {
        return StrictMath.exp((double) log / UNITS);
    }

    /** This number, nearly to the given precision. */
    public BigDecimal decimal(MathContext precision) {
        var exact = square();
        return new BigDecimal(exact.top)
                .divide(new BigDecimal(exact.bottom), precision)
                .sqrt(precision);
    }

    /** The greatest whole number that is not above this one, worked out in whole numbers. */
    public BigInteger floor() {
        var exact = square();
        var squared = exact.top.divide(exact.bottom);
        if (squared.bitLength() > 100) {
            return squared.sqrt();
        }
        long root = (long) Math.sqrt(squared.doubleValue()) + 1;
        while (BigInteger.valueOf(root).multiply(BigInteger.valueOf(root)).compareTo(squared) > 0) {
            root--;
        }
        return BigInteger.valueOf(root);
    }

    /** Whether this is exactly that whole number. */
    public boolean is(BigInteger whole) {
        var exact = square();
        return whole.multiply(whole).multiply(exact.bottom).equals(exact.top);
    }

    @Override
    public int compareTo(Ratio other) {
        if (Math.abs(log - other.log) > factors + other.factors) {
            return Long.compare(log, other.log);
        }
        var mine = square();
        var theirs = other.square();
        return mine.top.multiply(theirs.bottom).compareTo(theirs.top.multiply(mine.bottom));
    }

    private Square square() {
        if (square == null) {
            var first = Objects.requireNonNull(left).square();
            var second = Objects.requireNonNull(right).square();
            square = divides
                    ? new Square(first.top.multiply(second.bottom), first.bottom.multiply(second.top))
                    : new Square(first.top.multiply(second.top), first.bottom.multiply(second.bottom));
        }
        return square;
    }
}
