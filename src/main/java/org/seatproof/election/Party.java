package org.seatproof.election;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A group of lists, one in each district in which it stands.
 *
 * @param name the full name; the id where the file gives none
 * @param color {@code #rrggbb}
 * @param seats given outright, in place of the superapportionment
 * @param formerly its ids in the previous election, where it was renamed or merged; empty for the same id
 */
public record Party(
        String id,
        Text name,
        @Nullable String color,
        @Nullable Integer seats,
        List<String> formerly) {
    public Party {
        formerly = List.copyOf(formerly);
        if (color != null && !color.matches("#[0-9a-f]{6}")) {
            throw new IllegalArgumentException("not a colour: " + color);
        }
        if (seats != null && seats < 0) {
            throw new IllegalArgumentException("negative seats");
        }
    }

    /** The ids under which to look for it in the previous election. */
    public List<String> previousIds() {
        return formerly.isEmpty() ? List.of(id) : formerly;
    }

    public static Party of(String id) {
        return new Party(id, Text.of(id), null, null, List.of());
    }

    /** A copy with the changes that {@code change} makes. */
    public Party with(Consumer<PartyCopy> change) {
        var copy = new PartyCopy();
        change.accept(copy);
        return new Party(copy.id, copy.name, copy.color, copy.seats, copy.formerly);
    }

    /** The components, open to change in {@link #with}. */
    public final class PartyCopy {
        public String id = id();
        public Text name = name();
        public @Nullable String color = color();
        public @Nullable Integer seats = seats();
        public List<String> formerly = formerly();
    }
}
