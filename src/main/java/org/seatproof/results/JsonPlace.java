package org.seatproof.results;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/** The path to a value in a results.json. Its line is looked up in the file only when a message needs it. */
final class JsonPlace {
    private static final String REMEDY =
            "Get the file again from its publisher, or write it anew with seatproof build.";

    /** Each takes a pass through the file to find its line. */
    private static final int MOST_DIFFERENCES = 20;

    private record Source(String name, Supplier<JsonParser> parser, Problems problems) {}

    /** A value's line, and its beginning if it is a single value. */
    private record Found(int line, String shown) {}

    private final Source file;
    private final @Nullable JsonPlace parent;
    private final String key;
    /** In the list under the key; negative for the key's value itself. */
    private final int index;

    private JsonPlace(Source file, @Nullable JsonPlace parent, String key, int index) {
        this.file = file;
        this.parent = parent;
        this.key = key;
        this.index = index;
    }

    static JsonPlace root(String name, byte[] bytes, Problems problems) {
        return new JsonPlace(
                new Source(name, () -> ResultsMapper.JSON.createParser(bytes), problems), null, "results.json", -1);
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

    /** The beginning of the value, if there is one here; no text for a list or an object. */
    Optional<String> shown() {
        return find().map(Found::shown);
    }

    /** Ends the reading unless the value here is what {@code expected} describes. */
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

    Problems.Stop fault(String expected) {
        var problem = shown().map(shown -> "must be " + expected + (shown.isEmpty() ? "" : ", not " + shown));
        return fatal(line(), "\"" + key + "\" " + problem.orElse("is missing"));
    }

    Problems.Stop fatal(int line, String cause) {
        return file.problems().fatal(new Location(file.name(), line, 0, 0, ""), cause, REMEDY);
    }

    /** Reports where the value here is not the one that {@code source} gives. */
    void compare(JsonNode stated, JsonNode due, String source) {
        if (stated.equals(due) || file.problems().errors() >= MOST_DIFFERENCES) {
            return;
        }
        if (stated.isObject() && due.isObject()) {
            var keys = new LinkedHashSet<>(due.propertyNames());
            keys.addAll(stated.propertyNames());
            keys.forEach(member -> at(member).compare(stated.path(member), due.path(member), source));
        } else if (stated.isArray() && due.isArray() && stated.size() == due.size()) {
            IntStream.range(0, due.size()).forEach(item -> at(item).compare(stated.get(item), due.get(item), source));
        } else {
            var cause = "\"" + key + "\" is " + describe(stated, "missing") + ", but " + source + " gives "
                    + describe(due, "none");
            file.problems().error(new Location(file.name(), line(), 0, 0, ""), cause, REMEDY);
        }
    }

    private static String describe(JsonNode value, String absent) {
        return value.isMissingNode() ? absent : value.isArray() ? "a list of " + value.size() : brief(value.toString());
    }

    private static String brief(String text) {
        return text.length() > 40 ? text.substring(0, 40) + "…" : text;
    }

    private Optional<Found> find() {
        try (var in = file.parser().get()) {
            if (!seek(in)) {
                return Optional.empty();
            }
            var shown = in.currentToken().isScalarValue() ? brief(in.getString()) : "";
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
