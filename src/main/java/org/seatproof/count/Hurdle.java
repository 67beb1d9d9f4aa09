package org.seatproof.count;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.seatproof.apportion.Fraction;

/** A share of a whole that a party must have. Reaching it exactly passes. */
public record Hurdle(Fraction share) {
    public static Hurdle ofPercent(BigDecimal percent) {
        return new Hurdle(Fraction.of(percent.movePointLeft(2)));
    }

    /** What a party must have of this whole. */
    public Fraction of(Fraction whole) {
        return whole.times(share);
    }

    public boolean isReachedBy(Fraction part, Fraction whole) {
        return part.compareTo(of(whole)) >= 0;
    }

    /** The greatest whole of which this part still reaches the hurdle, which must be above 0. */
    public BigInteger greatestWhole(BigInteger part) {
        return part.multiply(share.denominator()).divide(share.numerator());
    }

    /** The least part that reaches the hurdle beside what all others have; empty if none does. */
    public Optional<BigInteger> leastPartBeside(BigInteger others) {
        if (others.signum() == 0) {
            return Optional.of(BigInteger.ZERO);
        }
        var rest = share.denominator().subtract(share.numerator());
        return rest.signum() <= 0
                ? Optional.empty()
                : Optional.of(others.multiply(share.numerator())
                        .add(rest)
                        .subtract(BigInteger.ONE)
                        .divide(rest));
    }
}
