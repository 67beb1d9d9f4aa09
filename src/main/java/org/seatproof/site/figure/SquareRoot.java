package org.seatproof.site.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;

/** The square root of a fraction, which is how every quotient, divisor and rounding point can be held exactly. */
record SquareRoot(BigInteger numerator, BigInteger denominator) {
    static SquareRoot ofSquare(Fraction square) {
        return new SquareRoot(square.numerator(), square.denominator());
    }

    static SquareRoot of(BigDecimal value) {
        return new SquareRoot(value.unscaledValue().pow(2), BigInteger.TEN.pow(2 * value.scale()));
    }

    SquareRoot over(Divisor divisor) {
        return new SquareRoot(
                numerator.multiply(divisor.square().denominator()),
                denominator.multiply(divisor.square().numerator()));
    }

    int compare(SquareRoot other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    /** Rounded half up to this many decimals. */
    BigDecimal rounded(int digits) {
        return new BigDecimal(scaled(digits, 2).add(BigInteger.ONE).shiftRight(1), digits);
    }

    /** The nearest decimal of this length that is greater. */
    BigDecimal above(int digits) {
        return new BigDecimal(scaled(digits, 0).add(BigInteger.ONE), digits);
    }

    /** The nearest decimal of this length that is less. */
    BigDecimal below(int digits) {
        var floor = new BigDecimal(scaled(digits, 0), digits);
        return compare(of(floor)) == 0 ? floor.subtract(floor.ulp()) : floor;
    }

    private BigInteger scaled(int digits, int shift) {
        return numerator
                .multiply(BigInteger.TEN.pow(2 * digits))
                .shiftLeft(shift)
                .divide(denominator)
                .sqrt();
    }
}
