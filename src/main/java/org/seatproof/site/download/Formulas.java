package org.seatproof.site.download;

import java.math.BigDecimal;
import java.math.MathContext;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Rules;

/** The arithmetic of the proof in spreadsheet formulas, with only such functions as Excel 2007 has. */
final class Formulas {
    static final String AGREES = "✓";
    static final String TOO_CLOSE = "≈";
    static final String DIFFERS = "✗";

    /** A spreadsheet keeps 15 digits, and a sum over many districts may spoil the last three. */
    static final String TOLERANCE = "0.000000000001";

    /** Whether the quotient is on its rounding point, as far as a spreadsheet can tell. */
    static final String ON_POINT = "ABS({quotient}-{point})<" + TOLERANCE + "*{quotient}";

    private static final int EXACT_BITS = 49;

    private Formulas() {}

    /** The rounding point that decides between the two numbers of seats nearest to the quotient. */
    static String point(Rounding rounding) {
        return switch (rounding) {
            case STANDARD -> "INT({quotient})+0.5";
            case DOWN, UP -> "ROUND({quotient},0)";
            case GEOMETRIC -> "SQRT(INT({quotient})*(INT({quotient})+1))";
            case HARMONIC -> "INT({quotient})*(INT({quotient})+1)/(INT({quotient})+0.5)";
        };
    }

    /**
     * The seats that the quotient rounds to. On the rounding point itself, the stated seats stand if they are one of
     * the two possible numbers.
     */
    static String seats(Rounding rounding) {
        var below = switch (rounding) {
            case DOWN -> "{point}-1";
            case UP -> "{point}";
            case STANDARD, GEOMETRIC, HARMONIC -> "INT({quotient})";
        };
        return "IF({quotient}=0,0,IF(" + ON_POINT + ",MEDIAN(" + below + ",{seats}," + below + "+1)," + below
                + "+IF({quotient}>{point},1,0)))";
    }

    /** What a list adds to its party's support. */
    static String listSupport(Rules.Support support) {
        return switch (support) {
            case EXACT -> "IF({magnitude}=0,0,{votes}/{magnitude})";
            case ROUNDED -> "IF({magnitude}=0,0,INT({votes}/{magnitude}+0.5))";
            case VOTES -> "{votes}";
        };
    }

    /** Whether {@code filled} seats make up {@code due}, once some of the {@code open} ties are won. */
    static String addsUp(String filled, String open, String due) {
        return "AND(" + filled + "<=" + due + "," + due + "<=" + filled + "+" + open + ")";
    }

    static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"").replaceAll("\\p{Cc}", " ") + '"';
    }

    /** fastexcel escapes text, but writes formulas as they are. */
    static String forXml(String formula) {
        return formula.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** Writes a divisor as a number, or as the formula of its fraction or root; a dash where there is none. */
    static void write(Worksheet sheet, int row, int column, @Nullable Divisor divisor) {
        if (divisor == null) {
            sheet.value(row, column, "–");
            return;
        }
        var rational = divisor.rational();
        var fraction = rational.orElse(divisor.square());
        boolean fits = Math.max(
                        fraction.numerator().bitLength(), fraction.denominator().bitLength())
                <= EXACT_BITS;
        if (fits && rational.flatMap(Fraction::decimal).isEmpty()) {
            var quotient = fraction.numerator() + "/" + fraction.denominator();
            sheet.formula(row, column, rational.isPresent() ? quotient : "SQRT(" + quotient + ")");
        } else {
            var value = nearest(fraction);
            sheet.value(row, column, rational.isPresent() ? value : value.sqrt(MathContext.DECIMAL64));
        }
    }

    /** The number to as many digits as a spreadsheet holds. */
    static BigDecimal nearest(Fraction value) {
        return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), MathContext.DECIMAL64);
    }
}
