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
     * Null without any translation; languages that no site has are dropped. Where all agree, one text serves every language. German goes first, then the
     * others by their codes, so that the id does not depend on a file's order.
     */
    public static @Nullable Text of(Map<String, String> byLanguage) {
        if (byLanguage.isEmpty()) {
            return null;
        }
        var sorted = new TreeMap<String, String>(Comparator.<String, Boolean>comparing(code -> !code.equals("de"))
                .thenComparing(code -> code));
        byLanguage.forEach((language, text) -> {
            if (language.matches("(de|fr|it|en)([-_].*)?")) {
                sorted.putIfAbsent(language.substring(0, 2), text);
            }
        });
        var distinct = new LinkedHashSet<>((sorted.isEmpty() ? byLanguage : sorted).values());
        return sorted.isEmpty() || distinct.size() == 1
                ? Text.of(distinct.iterator().next())
                : new Text(sorted);
    }
}
