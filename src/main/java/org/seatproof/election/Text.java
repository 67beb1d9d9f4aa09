package org.seatproof.election;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A text for readers, in one or more languages. The key "" holds a text that serves every language. */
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

    /** The text in this language, or else in the first one given. */
    public String in(String language) {
        return byLanguage.getOrDefault(language, byLanguage.values().iterator().next());
    }
}
