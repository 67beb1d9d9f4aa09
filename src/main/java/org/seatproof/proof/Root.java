package org.seatproof.proof;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;

/**
 * A number that is not negative, held as the fraction {@code above / below} that is its square. Squares keep the points
 * of geometric rounding, and the divisors of its ties, exact. The fraction is never reduced.
 */
record Root(BigInteger above, BigInteger below) implements Comparable<Root> {
    static final Root ZERO = of(0);

    static Root of(long whole) {
        return new Root(square(BigInteger.valueOf(whole)), BigInteger.ONE);
    }

    static Root of(long numerator, long denominator) {
        return new Root(square(BigInteger.valueOf(numerator)), square(BigInteger.valueOf(denominator)));
    }

    static Root of(Fraction fraction) {
        return new Root(square(fraction.numerator()), square(fraction.denominator()));
    }

    static Root of(Divisor divisor) {
        return new Root(divisor.square().numerator(), divisor.square().denominator());
    }

    static Root squareRootOf(long whole) {
        return new Root(BigInteger.valueOf(whole), BigInteger.ONE);
    }

    /** What has no seats needs no divisor: it counts as infinitely large, and the quotient is 0. */
    Root over(@Nullable Divisor divisor) {
        return divisor == null ? ZERO : dividedBy(of(divisor));
    }

    /** Dividing by 0 gives an infinite number, which is greater than 1. */
    Root dividedBy(Root other) {
        return new Root(product(above, other.below), product(below, other.above));
    }

    boolean isZero() {
        return above.signum() == 0;
    }

    boolean isInfinite() {
        return below.signum() == 0;
    }

    /** Negative, zero or positive as this is less than, equal to or greater than 1. */
    int versusOne() {
        return above.compareTo(below);
    }

    @Override
    public int compareTo(Root other) {
        // A product has as many bits as its two factors together, or one fewer, which settles most comparisons.
        int moreBits = above.bitLength() + other.below.bitLength() - other.above.bitLength() - below.bitLength();
        if (Math.abs(moreBits) > 1 && !isZero() && !other.isZero() && !isInfinite() && !other.isInfinite()) {
            return moreBits;
        }
        return above.multiply(other.below).compareTo(other.above.multiply(below));
    }

    private static BigInteger square(BigInteger number) {
        return product(number, number);
    }

    /** Most denominators are 1. */
    private static BigInteger product(BigInteger one, BigInteger other) {
        return one.equals(BigInteger.ONE) ? other : other.equals(BigInteger.ONE) ? one : one.multiply(other);
    }
}
