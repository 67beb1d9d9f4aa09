package org.seatproof.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.audit.ExpectedNumbers.ExpectedNumber;

/** Compares numbers as they are written: the plain notation of a {@code value}, and the local one that readers see. */
final class Numerals {
    private static final int LONGEST = 20_000;
    private static final Pattern DECIMAL = Pattern.compile("[0-9]+(\\.[0-9]+)?");
    /** With the invisible characters, except those that could make a reader see the digits in another order. */
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}&&[^\\u061c\\u200f\\u202b\\u202e\\u2067]]");

    private static final String GROUPING = "'’ʼ,.";

    private Numerals() {}

    /** Whether {@code value} is the figure, or the figure rounded half up where that is allowed. */
    static boolean states(String value, ExpectedNumber figure) {
        if (value.length() > LONGEST) {
            return false;
        }
        if (!DECIMAL.matcher(value).matches()) {
            try {
                return Divisor.parse(value.replace("√", "sqrt")).square().equals(figure.square());
            } catch (IllegalArgumentException notANumber) {
                return false;
            }
        }
        var decimal = new BigDecimal(value);
        if (!figure.mayBeRounded()) {
            return Fraction.of(decimal).squared().equals(figure.square());
        }
        var half = BigDecimal.valueOf(5, decimal.scale() + 1);
        var low = Fraction.of(decimal.subtract(half).max(BigDecimal.ZERO));
        var high = Fraction.of(decimal.add(half));
        return low.squared().compareTo(figure.square()) <= 0 && figure.square().compareTo(high.squared()) < 0;
    }

    /**
     * Whether a reader sees {@code value} in this text. It may differ only in spaces, in a comma for the decimal point,
     * in √ for sqrt, in brackets around a fraction, and in marks that set off groups of three digits before the point.
     */
    static boolean shows(String shown, String value) {
        var seen = SPACES.matcher(shown).replaceAll("").replace("√", "sqrt");
        if (value.contains("/") && seen.startsWith("(") && seen.endsWith(")")) {
            seen = seen.substring(1, seen.length() - 1);
        }
        var meant = value.replace("√", "sqrt");
        int point = meant.indexOf('.');
        int at = 0;
        for (int i = 0; i < meant.length(); i++) {
            if (at < seen.length()
                    && GROUPING.indexOf(seen.charAt(at)) >= 0
                    && (point < 0 || i < point)
                    && startsGroup(meant, i)) {
                at++;
            }
            if (at == seen.length()
                    || (seen.charAt(at) != meant.charAt(i) && !(i == point && seen.charAt(at) == ','))) {
                return false;
            }
            at++;
        }
        return at == seen.length();
    }

    private static boolean startsGroup(String number, int index) {
        int end = index;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        return index > 0 && Character.isDigit(number.charAt(index - 1)) && end > index && (end - index) % 3 == 0;
    }

    /** The figure for a message: exactly, or to six places if pages may round it anyway. */
    static String describe(ExpectedNumber figure) {
        var square = figure.square();
        if (square.signum() == 0) {
            return "0";
        }
        var exact = new Divisor(square);
        if (!figure.mayBeRounded()
                || exact.rational()
                        .flatMap(Fraction::decimal)
                        .filter(d -> d.scale() <= 6)
                        .isPresent()) {
            return exact.toString();
        }
        var root = square.rounded(24, RoundingMode.DOWN).sqrt(MathContext.DECIMAL128);
        return root.setScale(6, RoundingMode.DOWN).toPlainString() + "…";
    }
}
