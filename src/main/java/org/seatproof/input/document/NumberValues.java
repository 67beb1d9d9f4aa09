package org.seatproof.input.document;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seatproof.apportion.Divisor;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.WholeNumber;

/** Counts, percentages and divisors, as people type them. Each gives a value or reports why not. */
public final class NumberValues {
    private static final Pattern PERCENT = Pattern.compile("([0-9]{1,3}(?:[.,][0-9]{1,9})?)\\h*(%?)");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private NumberValues() {}

    /** A whole number from 0 to {@link Limits#VOTES}. */
    public static Optional<Long> count(Value value) {
        var typed = value.single("a whole number");
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        if (typed.get().indexOf(' ') >= 0 && value.spansLines()) {
            return value.refuse(
                    English.quoted(typed.get()) + " runs over two lines",
                    "Write the number on one line. If the second line is another number, give it its own key.");
        }
        var number = WholeNumber.parse(typed.get());
        if (number instanceof WholeNumber.Value count) {
            return Optional.of(count.value());
        }
        var refused =
                number instanceof WholeNumber.Ambiguous ambiguous ? ambiguous.refusal() : (WholeNumber.Refused) number;
        return value.refuse(refused.cause(), refused.remedy());
    }

    public static Optional<Integer> seats(Value value) {
        return count(value)
                .flatMap(seats -> seats > Limits.SEATS
                        ? value.refuse(
                                tooManySeats(seats), "Check the figure: votes may have been typed in place of seats.")
                        : Optional.of(seats.intValue()));
    }

    public static String tooManySeats(long seats) {
        return seats + " seats are above the limit of " + Limits.SEATS;
    }

    /** From 0 to 100, and always with its sign: a bare 0.05 could be 5% or 0.05%. */
    public static Optional<BigDecimal> percentage(Value value) {
        return value.single("a percentage").flatMap(typed -> {
            var match = PERCENT.matcher(typed);
            if (!match.matches()) {
                return value.refuse(English.quoted(typed) + " is not a percentage", "Write it like 5% or 2.5%.");
            }
            var number = new BigDecimal(match.group(1).replace(',', '.'));
            if (match.group(2).isEmpty()) {
                return value.refuse(
                        English.quoted(typed) + " is ambiguous without a % sign",
                        "Write " + plain(number) + "%"
                                + (number.signum() > 0 && number.compareTo(BigDecimal.ONE) < 0
                                        ? " or " + plain(number.multiply(HUNDRED)) + "%, whichever is meant."
                                        : " if that is meant."));
            }
            return number.compareTo(HUNDRED) > 0
                    ? value.refuse(English.quoted(typed) + " is more than the whole", "Write a share from 0% to 100%.")
                    : Optional.of(new BigDecimal(plain(number)));
        });
    }

    /** A positive decimal, {@code p/q} or {@code sqrt(p/q)}. A point is always the decimal point. */
    public static Optional<Divisor> divisor(Value value) {
        return value.single("a divisor").flatMap(typed -> {
            if (typed.indexOf(',') >= 0 && WholeNumber.parse(typed) instanceof WholeNumber.Ambiguous ambiguous) {
                return value.refuse(
                        ambiguous.refusal().cause(),
                        "Write " + typed.replace(',', '.') + " or " + ambiguous.asThousands() + ".");
            }
            var plain = typed.replaceAll("(?<=[0-9])['’\\h](?=[0-9]{3}(?![0-9]))", "")
                    .replace(',', '.');
            return exact(plain)
                    .or(() -> value.refuse(
                            English.quoted(typed) + " is not a divisor",
                            "Write a number above 0 as it was published, like 7000 or 1.006."));
        });
    }

    private static Optional<Divisor> exact(String plain) {
        try {
            return plain.length() > Limits.ID_LENGTH ? Optional.empty() : Optional.of(Divisor.parse(plain));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
