package org.seatproof.results;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A share that is written with its sign, such as {@code 2.5%}. */
public record Percentage(BigDecimal percent) {
    public static @Nullable Percentage of(@Nullable BigDecimal percent) {
        return percent == null ? null : new Percentage(percent);
    }

    /** Reads what {@link #toString()} writes, and throws IllegalArgumentException for anything else. */
    public static Percentage parse(String text) {
        if (!text.matches("[0-9]+(\\.[0-9]+)?%")) {
            throw new IllegalArgumentException("not a percentage");
        }
        return new Percentage(new BigDecimal(text.replace("%", "")));
    }

    @Override
    public String toString() {
        return percent.toPlainString() + "%";
    }
}
