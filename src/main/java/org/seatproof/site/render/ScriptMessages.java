package org.seatproof.site.render;

import java.io.StringWriter;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Messages for a script, with their placeholders left in: a JSON array with an object for the page's language and one
 * for its fallback, if it has one. Each has {@code language}, {@code direction}, {@code plural} and {@code messages}.
 */
final class ScriptMessages {
    private static final JsonFactory JSON = new JsonFactory();

    private ScriptMessages() {}

    /** @param wanted keys, or prefixes that end in a dot */
    static String json(Language language, List<String> wanted) {
        var all = language.keys();
        var keys = wanted.stream()
                .flatMap(key -> (key.endsWith(".")
                                ? List.copyOf(all.subSet(key, key + Character.MAX_VALUE))
                                : List.of(key))
                        .stream())
                .distinct()
                .toList();
        var out = new StringWriter();
        try (var json = JSON.createGenerator(ObjectWriteContext.empty(), out)) {
            json.writeStartArray();
            write(
                    json,
                    language,
                    language.own(),
                    keys.stream().filter(key -> !language.isBorrowed(key)).toList());
            var fallback = language.fallback();
            if (fallback != null) {
                write(
                        json,
                        language,
                        fallback,
                        keys.stream().filter(language::isBorrowed).toList());
            }
            json.writeEndArray();
        }
        return out.toString();
    }

    private static void write(JsonGenerator json, Language language, Translation source, List<String> keys) {
        json.writeStartObject();
        json.writeStringProperty("language", source.code());
        json.writeStringProperty("direction", source.direction());
        json.writeStringProperty("plural", source.message(Translation.PLURAL));
        json.writeObjectPropertyStart("messages");
        keys.forEach(key -> json.writeStringProperty(key, language.message(key)));
        json.writeEndObject();
        json.writeEndObject();
    }
}
