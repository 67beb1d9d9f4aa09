package org.seatproof.site.figure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Tie;

/**
 * A worked rounding: dividend ÷ (divisor × party divisor) = quotient, rounded to seats.
 *
 * @param partyDivisor null where there is only one divisor
 * @param quotient the exact one, rounded to as many digits as it takes to lie on the right side of the rounding points
 * @param low the rounding point below the quotient; in a tie that is open or won, the one on which it lies
 * @param high the rounding point above the quotient; in a tie that was lost, the one on which it lies
 * @param rounded what quotients between the two points round to; it differs from seats in an open tie or by a guarantee
 * @param position of the quotient between the two points, from 0 to 100
 */
public record WorkedRounding(
        Figure dividend,
        Figure divisor,
        @Nullable Figure partyDivisor,
        Figure quotient,
        Way way,
        int seats,
        @Nullable Tie tie,
        Figure low,
        Figure high,
        int rounded,
        int position) {

    private static final int USUAL_DIGITS = 2;
    /** For a tie on a rounding point whose digits never end. */
    private static final int TIE_DIGITS = 4;

    /** How the quotient becomes seats. */
    public enum Way {
        DOWN,
        UP,
        EXACT,
        /** It lies on a rounding point, and a lot decides. */
        TIE,
        /** It rounds to nothing, but the majority condition gives a seat. */
        GUARANTEED
    }

    /** A divisor with its printed form, which is too costly to find again for every cell. */
    public record Printed(Divisor exact, Figure figure) {
        public static Printed of(Divisor divisor) {
            return new Printed(divisor, Figure.of(divisor));
        }
    }

    public static WorkedRounding cell(Result.Cell cell, Printed district, Printed party, Rounding rule) {
        var quotient = SquareRoot.of(BigDecimal.valueOf(cell.votes()))
                .over(district.exact())
                .over(party.exact());
        var shown = show(quotient, rule, cell.guaranteed() ? 0 : cell.seats(), cell.tie());
        var way = cell.guaranteed() ? Way.GUARANTEED : way(quotient, cell.seats(), cell.tie());
        return shown.worked(Figure.of(cell.votes()), district.figure(), party.figure(), way, cell.seats(), cell.tie());
    }

    /** A party's support, or a district's population, divided by the one divisor. */
    public static WorkedRounding share(Fraction weight, Printed divisor, Rounding rule, int seats, @Nullable Tie tie) {
        var quotient = SquareRoot.ofSquare(weight.squared()).over(divisor.exact());
        var shown = show(quotient, rule, seats, tie);
        var dividend =
                tie != null ? new Figure(weight.toString()) : dividend(weight, divisor.exact(), shown.quotient());
        return shown.worked(dividend, divisor.figure(), null, way(quotient, seats, tie), seats, tie);
    }

    /** The weight, with enough digits that a calculator gives the printed quotient from them. */
    private static Figure dividend(Fraction weight, Divisor divisor, BigDecimal quotient) {
        for (int digits = weight.denominator().equals(BigInteger.ONE) ? 0 : USUAL_DIGITS;
                digits <= quotient.scale() + 12;
                digits++) {
            var shown = weight.rounded(digits, RoundingMode.HALF_UP);
            if (SquareRoot.of(shown).over(divisor).rounded(quotient.scale()).compareTo(quotient) == 0) {
                return Figure.of(shown);
            }
        }
        return new Figure(weight.toString());
    }

    private static Way way(SquareRoot quotient, int seats, @Nullable Tie tie) {
        if (tie != null) {
            return Way.TIE;
        }
        int side = quotient.compare(SquareRoot.of(BigDecimal.valueOf(seats)));
        return side > 0 ? Way.DOWN : side < 0 ? Way.UP : Way.EXACT;
    }

    private record Shown(BigDecimal quotient, BigDecimal low, BigDecimal high, int rounded) {
        WorkedRounding worked(
                Figure dividend, Figure divisor, @Nullable Figure partyDivisor, Way way, int seats, @Nullable Tie tie) {
            double span = high.subtract(low).doubleValue();
            int position =
                    span > 0 ? (int) Math.round(100 * quotient.subtract(low).doubleValue() / span) : 0;
            return new WorkedRounding(
                    dividend,
                    divisor,
                    partyDivisor,
                    Figure.of(quotient),
                    way,
                    seats,
                    tie,
                    Figure.of(low.stripTrailingZeros()),
                    Figure.of(high.stripTrailingZeros()),
                    rounded,
                    position);
        }
    }

    private static Shown show(SquareRoot quotient, Rounding rule, int seats, @Nullable Tie tie) {
        int rounded = tie == Tie.OPEN ? seats + 1 : seats;
        var low = SquareRoot.ofSquare(rounded == 0 ? Fraction.ZERO : rule.squaredPoint(rounded));
        var high = SquareRoot.ofSquare(rule.squaredPoint(rounded + 1L));
        if (tie != null || quotient.numerator().signum() == 0) {
            var point = quotient.rounded(TIE_DIGITS).stripTrailingZeros();
            var shown = point.setScale(Math.max(0, point.scale()), RoundingMode.UNNECESSARY);
            return tie == Tie.LOST
                    ? new Shown(shown, low.rounded(TIE_DIGITS), point, rounded)
                    : new Shown(shown, point, high.rounded(TIE_DIGITS), rounded);
        }
        if (quotient.compare(low) <= 0 || quotient.compare(high) >= 0) {
            throw new IllegalArgumentException("the quotient does not round to " + seats);
        }
        // Add two digits at a time, so that 1.4995 is not cut to 1.499, which hides how close it was.
        for (int digits = USUAL_DIGITS; ; digits += 2) {
            var shown = new Shown(quotient.rounded(digits), low.rounded(digits), high.rounded(digits), rounded);
            if ((rounded == 0 || shown.quotient().compareTo(shown.low()) > 0)
                    && shown.quotient().compareTo(shown.high()) < 0) {
                return shown;
            }
        }
    }
}
