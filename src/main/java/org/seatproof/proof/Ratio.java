package org.seatproof.proof;

import java.math.BigInteger;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;

/** A quotient of whole numbers, never reduced: all the arithmetic that the proof needs. */
record Ratio(BigInteger above, BigInteger below) {
    static Ratio of(long above, long below) {
        return new Ratio(BigInteger.valueOf(above), BigInteger.valueOf(below));
    }

    static Ratio of(Fraction fraction) {
        return new Ratio(fraction.numerator(), fraction.denominator());
    }

    /** The square of the point at which a quotient reaches n seats. Squares keep geometric rounding rational. */
    static Ratio squaredPoint(Rounding rounding, long n) {
        return switch (rounding) {
            case STANDARD -> of((2 * n - 1) * (2 * n - 1), 4);
            case DOWN -> of(n * n, 1);
            case UP -> of((n - 1) * (n - 1), 1);
            case GEOMETRIC -> of(n * (n - 1), 1);
            case HARMONIC -> of(2 * n * (n - 1), 2 * n - 1).squared();
        };
    }

    Ratio plus(Ratio other) {
        return below.equals(other.below)
                ? new Ratio(above.add(other.above), below)
                : new Ratio(above.multiply(other.below).add(other.above.multiply(below)), below.multiply(other.below));
    }

    Ratio times(Ratio other) {
        return new Ratio(above.multiply(other.above), below.multiply(other.below));
    }

    Ratio over(Ratio other) {
        return new Ratio(above.multiply(other.below), below.multiply(other.above));
    }

    Ratio squared() {
        return times(this);
    }

    boolean isZero() {
        return above.signum() == 0;
    }

    /** Negative, zero or positive as this is less than, equal to or greater than the other. */
    int versus(Ratio other) {
        return above.multiply(other.below).compareTo(other.above.multiply(below));
    }
}
