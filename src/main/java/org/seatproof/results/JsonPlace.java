package org.seatproof.results;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Limits;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** The path to a value in a results.json. Its line is looked up in the file only when a message needs it. */
final class JsonPlace {
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxTokenCount(40L * Limits.CELLS)
                    .build())
            .build();

    private final byte[] file;
    private final @Nullable JsonPlace parent;
    private final String key;
    /** In the list under the key; negative for the key's value itself. */
    private final int index;

    /** A value's line, and its beginning if it is a single value. */
    private record Found(int line, String shown) {}

    private JsonPlace(byte[] file, @Nullable JsonPlace parent, String key, int index) {
        this.file = file;
        this.parent = parent;
        this.key = key;
        this.index = index;
    }

    static JsonPlace root(byte[] file) {
        return new JsonPlace(file, null, "results.json", -1);
    }

    JsonPlace at(String member) {
        return new JsonPlace(file, this, member, -1);
    }

    JsonPlace at(int item) {
        return new JsonPlace(file, this, key, item);
    }

    /** Converts each item of the list that stands here, which is given with its own place. */
    <J, T> List<T> each(List<J> items, BiFunction<J, JsonPlace, T> convert) {
        return IntStream.range(0, items.size())
                .mapToObj(item -> convert.apply(items.get(item), at(item)))
                .toList();
    }

    String key() {
        return key;
    }

    /** The value's line; that of the enclosing value if it is absent. */
    int line() {
        return find().map(Found::line).orElseGet(() -> parent == null ? 0 : parent.line());
    }

    /** Throws unless the value here is what {@code expected} describes. */
    void need(boolean holds, String expected) {
        if (!holds) {
            throw fault(expected);
        }
    }

    /** The value of a key that is optional elsewhere, but not here. */
    <T> T required(@Nullable T value) {
        if (value == null) {
            throw fault("given");
        }
        return value;
    }

    MalformedResults fault(String expected) {
        var problem =
                find().map(found -> "must be " + expected + (found.shown().isEmpty() ? "" : ", not " + found.shown()));
        return new MalformedResults(line(), "\"" + key + "\" " + problem.orElse("is missing"));
    }

    private Optional<Found> find() {
        try (var in = JSON.createParser(ObjectReadContext.empty(), file)) {
            if (!seek(in)) {
                return Optional.empty();
            }
            var text = in.currentToken().isScalarValue() ? in.getString() : "";
            var shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
            return Optional.of(new Found(
                    in.currentTokenLocation().getLineNr(),
                    in.currentToken() == JsonToken.VALUE_STRING ? "\"" + shown + "\"" : shown));
        }
    }

    private boolean seek(JsonParser in) {
        if (parent == null) {
            return in.nextToken() != null;
        }
        if (!parent.seek(in) || !in.currentToken().isStructStart()) {
            return false;
        }
        for (int item = 0; !in.nextValue().isStructEnd(); item++) {
            if (index < 0 ? key.equals(in.currentName()) : item == index) {
                return true;
            }
            in.skipChildren();
        }
        return false;
    }
}
