package org.seatproof.site.download;

import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.base.Keywords;

/**
 * A column of a CSV download. Where a value is null, the field is empty.
 *
 * @param type its name in Frictionless' Table Schema
 * @param description in English, like the header, for datapackage.json
 */
public record CsvColumn<T>(String header, String type, String description, Function<T, String> field) {
    // The apostrophe is among them so that taking one off always gives back the text.
    private static final String FORMULA_STARTS = "=+-@'\t\r\n";

    /** Text from the input, which no spreadsheet will take for a formula. */
    public static <T> CsvColumn<T> text(String header, String description, Function<T, @Nullable String> value) {
        return of(header, "string", description, value, CsvColumn::inert);
    }

    public static <T> CsvColumn<T> whole(String header, String description, Function<T, @Nullable Number> value) {
        return of(header, "integer", description, value, number -> Long.toString(number.longValue()));
    }

    public static <T> CsvColumn<T> decimal(String header, String description, Function<T, @Nullable BigDecimal> value) {
        return of(header, "number", description, value, BigDecimal::toPlainString);
    }

    public static <T> CsvColumn<T> flag(String header, String description, Function<T, @Nullable Boolean> value) {
        return of(header, "boolean", description, value, Object::toString);
    }

    /** A constant, spelled as in results.json. */
    public static <T> CsvColumn<T> keyword(String header, String description, Function<T, @Nullable Enum<?>> value) {
        return of(header, "string", description, value, Keywords::of);
    }

    static <T> CsvColumn<T> divisor(String header, Function<T, @Nullable Divisor> value) {
        return of(header, "string", "Exact: a decimal, p/q or sqrt(p/q).", value, Divisor::toString);
    }

    /** The same column for rows that hold its own kind of row. */
    <R> CsvColumn<R> via(Function<R, T> part) {
        return new CsvColumn<>(header, type, description, field.compose(part));
    }

    private static <T, V> CsvColumn<T> of(
            String header,
            String type,
            String description,
            Function<T, @Nullable V> value,
            Function<V, String> written) {
        return new CsvColumn<>(header, type, description, row -> {
            var known = value.apply(row);
            return known == null ? "" : written.apply(known);
        });
    }

    private static String inert(String text) {
        return startsLikeFormula(text) || startsLikeFormula(text.stripLeading()) ? "'" + text : text;
    }

    private static boolean startsLikeFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
