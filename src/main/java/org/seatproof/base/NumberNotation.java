package org.seatproof.base;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.seatproof.base.WholeNumber.Ambiguous;
import org.seatproof.base.WholeNumber.Refused;
import org.seatproof.base.WholeNumber.Value;

/** The ways in which people write a whole number. */
final class NumberNotation {
    private static final Pattern PLAIN = Pattern.compile("[0-9]{1,15}");
    private static final int LONGEST = 40;

    private static final Pattern EXPONENT = Pattern.compile("[+-]?[0-9]+([.,][0-9]*)?[eE][+-]?[0-9]+");
    private static final Pattern NEGATIVE = Pattern.compile("[-−–] ?[0-9][0-9.,' ]*");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9][0-9]{0,2}([.,])[0-9]{3}");
    private static final Pattern GROUPED =
            Pattern.compile("(?<whole>[0-9]+|[1-9][0-9]{0,2}(?<mark>[' .,])[0-9]{3}(?:\\k<mark>[0-9]{3})*)"
                    + "(?:(?!\\k<mark>)[.,](?<fraction>[0-9]+))?");

    private NumberNotation() {}

    static WholeNumber parse(String typed) {
        if (PLAIN.matcher(typed).matches()) {
            return new Value(Long.parseLong(typed));
        }
        var text = typed.replaceAll("\\h", " ").replaceAll("[’‘ʼ`´′]", "'").strip();
        var quoted = '"' + (typed.length() > LONGEST ? typed.substring(0, LONGEST) + "…" : typed.strip()) + '"';
        if (text.isEmpty()) {
            return new Refused("a number is missing here", "Write the count in digits.");
        }
        if (text.length() > LONGEST) {
            return new Refused(quoted + " is too long for a number", "Write the count in digits, up to 10^15.");
        }
        var ambiguous = AMBIGUOUS.matcher(text);
        if (ambiguous.matches()) {
            var digits = text.replaceAll("[.,]", "");
            return new Ambiguous(
                    Long.parseLong(digits),
                    ambiguous.group(1).charAt(0),
                    new Refused(
                            quoted + " is ambiguous: it could be thousands or a fraction",
                            "If it means " + digits + ", write it so, without the separator."));
        }
        var grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return refusal(text, quoted);
        }
        if (grouped.group("fraction") != null && !grouped.group("fraction").matches("0+")) {
            return new Refused(
                    quoted + " is not a whole number", "Votes and seats are counted whole. Check the figure.");
        }
        var value = new BigInteger(grouped.group("whole").replaceAll("[^0-9]", ""));
        return value.compareTo(BigInteger.valueOf(Limits.VOTES)) > 0
                ? new Refused(quoted + " is above the limit of 10^15", "Check whether two numbers have run together.")
                : new Value(value.longValueExact());
    }

    private static Refused refusal(String text, String quoted) {
        if (EXPONENT.matcher(text).matches()) {
            return new Refused(
                    quoted + " is in scientific notation, so digits may have been lost",
                    "Write every digit. In a spreadsheet, format the cells as numbers without decimals and save again.");
        }
        if (NEGATIVE.matcher(text).matches()) {
            return new Refused(quoted + " is negative", "A count is 0 or more.");
        }
        if (text.matches("[0-9][0-9.,' ]*")) {
            return new Refused(
                    quoted + " is not a whole number: its digits are not grouped in threes",
                    "Check the figure, and write it without separators.");
        }
        return new Refused(
                quoted + " is not a number",
                text.matches(".*[0-9].*") && text.matches("[0-9OoIl' ]+")
                        ? "It has a letter in place of a digit. Write the count in digits only."
                        : "Write the count in digits, such as 28518.");
    }
}
