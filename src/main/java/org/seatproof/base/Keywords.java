package org.seatproof.base;

import java.util.Locale;
import java.util.Map;

/** The word that stands for an enum constant in election files, results.json, CSV and the terminal. */
public final class Keywords {
    private static final Map<String, String> IRREGULAR = Map.of("LIST_ORDER", "listOrder");

    private Keywords() {}

    /** The name in lower case, with hyphens: {@code what-if} for {@code WHAT_IF}. */
    public static String of(Enum<?> choice) {
        return IRREGULAR.getOrDefault(
                choice.name(), choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
