package org.seatproof.election;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** A text for readers, by BCP 47 language tag. The key "" holds a text that serves every language. */
public record Text(Map<String, String> byLanguage) {
    public Text {
        if (byLanguage.isEmpty()) {
            throw new IllegalArgumentException("a text needs at least one language");
        }
        byLanguage = Collections.unmodifiableMap(new LinkedHashMap<>(byLanguage));
    }

    public static Text of(String everyLanguage) {
        return new Text(Map.of("", everyLanguage));
    }

    /** The version that {@link #languageFor} chooses. */
    public String in(String language) {
        return Objects.requireNonNull(byLanguage.get(languageFor(language)));
    }

    /**
     * The key of the version for a reader of this language: its own tag, else a wider one ({@code de} for {@code de-CH}),
     * else another tag of that language, else the first one given.
     */
    public String languageFor(String language) {
        var tag = language;
        while (!byLanguage.containsKey(tag) && tag.contains("-")) {
            tag = tag.substring(0, tag.lastIndexOf('-'));
        }
        if (byLanguage.containsKey(tag)) {
            return tag;
        }
        for (var given : byLanguage.keySet()) {
            if (given.startsWith(tag + "-")) {
                return given;
            }
        }
        return byLanguage.keySet().iterator().next();
    }
}
