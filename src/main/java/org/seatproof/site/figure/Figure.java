package org.seatproof.site.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.count.Hurdle;
import org.seatproof.election.Rules;

/** A number with its digits fixed, in plain notation: {@code 4.05}, {@code +3}, {@code 7/3} or {@code sqrt(7/3)}. */
public record Figure(String plain) {
    private static final Fraction HUNDRED = Fraction.of(100);
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    public static Figure of(long whole) {
        return new Figure(Long.toString(whole));
    }

    public static Figure of(BigDecimal decimal) {
        return new Figure(decimal.toPlainString());
    }

    public static Figure of(Divisor divisor) {
        return new Figure(divisor.toString());
    }

    /** A whole number as it is, anything else to two decimals. */
    public static Figure brief(Fraction value) {
        return of(value.rounded(value.denominator().equals(BigInteger.ONE) ? 0 : 2, RoundingMode.HALF_UP));
    }

    /** A gain or loss, with its sign. */
    public static Figure signed(BigDecimal change) {
        return new Figure((change.signum() > 0 ? "+" : "") + change.toPlainString());
    }

    /** Per cent to one decimal, or to more where it would wrongly read as 0 or 100. Of nothing it is 0. */
    public static BigDecimal percent(Fraction part, Fraction whole) {
        return percent(part, whole, Rules.Quorum.NONE);
    }

    /** The same, with yet more decimals where a share that is below a hurdle would read as reaching it, or the reverse. */
    public static BigDecimal percent(Fraction part, Fraction whole, Rules.Quorum quorum) {
        for (int digits = 1; ; digits++) {
            var shown = percent(part, whole, digits);
            if (whole.signum() == 0
                    || (keepsEnds(shown, part, whole)
                            && keepsSide(shown, part, whole, quorum.district())
                            && keepsSide(shown, part, whole, quorum.total()))) {
                return shown;
            }
        }
    }

    /** The difference in percentage points between two shares, each rounded to one decimal. */
    public static Figure points(Fraction part, Fraction whole, Fraction formerPart, Fraction formerWhole) {
        return signed(percent(part, whole, 1).subtract(percent(formerPart, formerWhole, 1)));
    }

    private static boolean keepsEnds(BigDecimal shown, Fraction part, Fraction whole) {
        return (shown.signum() != 0 || part.signum() == 0) && (shown.compareTo(ALL) != 0 || part.equals(whole));
    }

    private static boolean keepsSide(BigDecimal shown, Fraction part, Fraction whole, @Nullable BigDecimal hurdle) {
        return hurdle == null
                || (shown.compareTo(hurdle) >= 0) == Hurdle.ofPercent(hurdle).isReachedBy(part, whole);
    }

    /** Per cent, with as many decimals as it takes to show on which side of the hurdle it lies. */
    public static BigDecimal percentAgainst(Fraction part, Fraction whole, BigDecimal hurdle) {
        int side = whole.signum() == 0
                ? -hurdle.signum()
                : part.times(HUNDRED).over(whole).compareTo(Fraction.of(hurdle));
        for (int digits = 1; ; digits++) {
            var shown = percent(part, whole, digits);
            if (shown.compareTo(hurdle) == side && (whole.signum() == 0 || keepsEnds(shown, part, whole))) {
                return shown;
            }
        }
    }

    private static BigDecimal percent(Fraction part, Fraction whole, int digits) {
        if (whole.signum() == 0) {
            return BigDecimal.ZERO.setScale(digits, RoundingMode.UNNECESSARY);
        }
        return new BigDecimal(part.numerator().multiply(whole.denominator()), -2)
                .divide(new BigDecimal(part.denominator().multiply(whole.numerator())), digits, RoundingMode.HALF_UP);
    }
}
