package org.seatproof.site.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** One language's messages for {@code words.js}, with their placeholders left in. */
public record ScriptMessages(String language, String direction, String plural, Map<String, String> messages) {
    private static final JsonMapper JSON = new JsonMapper();

    /**
     * A JSON array of those in the page's language and, if it has a fallback, of those that it borrows.
     *
     * @param wanted keys, or prefixes that end in a dot
     */
    public static String json(Language language, List<String> wanted) {
        var all = language.keys();
        var keys = wanted.stream()
                .flatMap(
                        key -> key.endsWith(".") ? all.subSet(key, key + Character.MAX_VALUE).stream() : Stream.of(key))
                .toList();
        return JSON.writeValueAsString(Stream.concat(Stream.of(language.own()), Stream.ofNullable(language.fallback()))
                .map(source -> of(language, source, keys))
                .toList());
    }

    private static ScriptMessages of(Language language, Translation source, List<String> keys) {
        var messages = new LinkedHashMap<String, String>();
        keys.stream()
                .filter(key -> language.isBorrowed(key) != source.equals(language.own()))
                .forEach(key -> messages.put(key, language.message(key)));
        return new ScriptMessages(source.code(), source.direction(), source.pluralRule(), messages);
    }
}
