package org.seatproof.input.results;

import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.election.Text;
import org.seatproof.input.problem.Limits;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/**
 * A JSON value that knows its key and line. Each way of reading it throws {@link MalformedResults} if it is something else.
 *
 * @param key under which it, or the list that holds it, stands
 */
record JsonValue(
        String key, int line, JsonToken kind, String scalar, List<JsonValue> items, Map<String, JsonValue> members) {
    /** Of an exact number. Longer ones would take minutes to reduce. */
    private static final int DIGITS = 20_000;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxTokenCount(40L * Limits.CELLS)
                    .build())
            .build();

    static JsonValue parse(byte[] bytes) {
        try (var in = JSON.createParser(ObjectReadContext.empty(), bytes)) {
            if (in.nextToken() == null) {
                throw new MalformedResults(0, "the file is empty");
            }
            var root = read(in, "results.json");
            if (in.nextToken() != null) {
                throw new MalformedResults(
                        in.currentTokenLocation().getLineNr(), "there is more text after the results");
            }
            return root;
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            var reason =
                    String.valueOf(e.getOriginalMessage()).split("[:(\n]", 2)[0].strip();
            throw new MalformedResults(line, "this is not sound JSON (" + reason + ")");
        }
    }

    private static JsonValue read(JsonParser in, String key) {
        int line = in.currentTokenLocation().getLineNr();
        var kind = in.currentToken();
        if (kind == JsonToken.START_ARRAY) {
            var items = new ArrayList<JsonValue>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(in, key));
            }
            return new JsonValue(key, line, kind, "", items, Map.of());
        }
        if (kind == JsonToken.START_OBJECT) {
            var members = new LinkedHashMap<String, JsonValue>();
            for (var name = in.nextName(); name != null; name = in.nextName()) {
                in.nextToken();
                members.put(name, read(in, name));
            }
            return new JsonValue(key, line, kind, "", List.of(), members);
        }
        return new JsonValue(key, line, kind, in.getString(), List.of(), Map.of());
    }

    JsonValue get(String name) {
        var member = object().get(name);
        if (member == null) {
            throw new MalformedResults(line, "\"" + name + "\" is missing");
        }
        return member;
    }

    /** The member as {@code reader} reads it; null if it is absent or null. */
    <T> @Nullable T optional(String name, Function<JsonValue, T> reader) {
        var member = object().get(name);
        return member == null || member.kind == JsonToken.VALUE_NULL ? null : reader.apply(member);
    }

    Map<String, JsonValue> object() {
        need(kind == JsonToken.START_OBJECT, "an object");
        return members;
    }

    <T> List<T> list(Function<JsonValue, T> reader) {
        need(kind == JsonToken.START_ARRAY, "a list");
        return items.stream().map(reader).toList();
    }

    String string() {
        need(kind == JsonToken.VALUE_STRING, "a string");
        return scalar;
    }

    boolean flag() {
        need(kind.isBoolean(), "true or false");
        return kind == JsonToken.VALUE_TRUE;
    }

    long count() {
        return upTo(Limits.VOTES);
    }

    int seats() {
        return (int) upTo(Limits.SEATS);
    }

    int ordinal() {
        return (int) upTo(Integer.MAX_VALUE);
    }

    private long upTo(long most) {
        boolean digits = kind == JsonToken.VALUE_NUMBER_INT && scalar.length() <= 18;
        long number = digits ? Long.parseLong(scalar) : -1;
        need(0 <= number && number <= most, "a whole number from 0 to " + most);
        return number;
    }

    Text text() {
        if (kind != JsonToken.START_OBJECT || members.isEmpty()) {
            return Text.of(string());
        }
        var translations = new LinkedHashMap<String, String>();
        members.forEach((language, text) -> translations.put(language, text.string()));
        return new Text(translations);
    }

    /** The constant whose name, in lower case and without underscores or hyphens, is this word. */
    <E extends Enum<E>> E word(Class<E> type) {
        var word = string().replace("-", "");
        for (var constant : type.getEnumConstants()) {
            if (constant.name().replace("_", "").equalsIgnoreCase(word)) {
                return constant;
            }
        }
        throw not("a word that this version of seatproof knows");
    }

    Divisor divisor() {
        return parsed(Divisor::parse, "a positive decimal, p/q or sqrt(p/q)");
    }

    /** The string as {@code parser} reads it, which throws if it is not what {@code expected} describes. */
    <T> T parsed(Function<String, T> parser, String expected) {
        need(string().length() <= DIGITS, "at most " + DIGITS + " characters long");
        try {
            return parser.apply(scalar);
        } catch (IllegalArgumentException | DateTimeParseException e) {
            throw not(expected);
        }
    }

    void need(boolean holds, String expected) {
        if (!holds) {
            throw not(expected);
        }
    }

    private MalformedResults not(String expected) {
        var shown = scalar.length() > 40 ? scalar.substring(0, 40) + "…" : scalar;
        var found = kind == JsonToken.VALUE_STRING ? "\"" + shown + "\"" : shown;
        return new MalformedResults(
                line, "\"" + key + "\" must be " + expected + (found.isEmpty() ? "" : ", not " + found));
    }
}
