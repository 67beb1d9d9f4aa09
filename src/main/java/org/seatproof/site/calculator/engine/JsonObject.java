package org.seatproof.site.calculator.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.figure.Figure;

/** Writes JSON whose strings are only numbers and constants, and so need no escaping. Null members are left out. */
final class JsonObject {
    /** Joined only once, because the script copies text character by character. */
    private final List<String> pieces = new ArrayList<>();

    JsonObject number(String name, int value) {
        return member(name).add(Integer.toString(value));
    }

    /** The id of a district or party, which is its place, as a number. */
    JsonObject place(String name, @Nullable String id) {
        return id == null ? this : member(name).add(id);
    }

    JsonObject flag(String name, boolean value) {
        return member(name).add(Boolean.toString(value));
    }

    JsonObject text(String name, @Nullable String value) {
        return value == null ? this : member(name).add("\"").add(value).add("\"");
    }

    JsonObject figure(String name, @Nullable Figure value) {
        return text(name, value == null ? null : value.plain());
    }

    JsonObject constant(String name, @Nullable Enum<?> value) {
        return text(name, value == null ? null : value.name());
    }

    JsonObject object(String name, @Nullable JsonObject value) {
        return value == null ? this : member(name).add(value);
    }

    /** An array of numbers that are already written out. */
    JsonObject numbers(String name, List<String> values) {
        return member(name).add("[").add(String.join(",", values)).add("]");
    }

    JsonObject objects(String name, List<JsonObject> values) {
        member(name).add("[");
        for (int i = 0; i < values.size(); i++) {
            add(i == 0 ? "" : ",").add(values.get(i));
        }
        return add("]");
    }

    String json() {
        return String.join("", new JsonObject().add(this).pieces);
    }

    private JsonObject member(String name) {
        return add(pieces.isEmpty() ? "\"" : ",\"").add(name).add("\":");
    }

    private JsonObject add(JsonObject value) {
        add("{").pieces.addAll(value.pieces);
        return add("}");
    }

    private JsonObject add(String piece) {
        pieces.add(piece);
        return this;
    }
}
