package org.seatproof.exchange.delivery;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Text;

/** Makes a text of a source's translations. */
public final class Translations {
    private Translations() {}

    /**
     * Null without any translation. Where all agree, one text serves every language. German goes first, then the others
     * by their codes, so that an id taken from the first does not depend on a file's order.
     */
    public static @Nullable Text of(Map<String, String> byLanguage) {
        if (byLanguage.isEmpty()) {
            return null;
        }
        var sorted = new TreeMap<String, String>(Comparator.<String, Boolean>comparing(code -> !code.equals("de"))
                .thenComparing(code -> code));
        byLanguage.forEach((language, text) -> {
            if (language.matches("[a-z]{2,3}([-_].*)?")) {
                sorted.putIfAbsent(language.split("[-_]", 2)[0], text);
            }
        });
        var distinct = new LinkedHashSet<>((sorted.isEmpty() ? byLanguage : sorted).values());
        return sorted.isEmpty() || distinct.size() == 1
                ? Text.of(distinct.iterator().next())
                : new Text(sorted);
    }
}
