package org.seatproof.election;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A group of lists, one in each district in which it stands.
 *
 * @param name the full name; the id where the file gives none
 * @param shortName for sentences and tight tables
 * @param number of its lists on the ballot, as printed
 * @param color {@code #rrggbb}
 * @param seats given outright, in place of the superapportionment
 * @param formerly its ids in the previous election, where it was renamed or merged; empty for the same id
 * @param competes false for a group such as "Others", which counts in the totals and gets no seat
 * @param exempt whether it need not reach the quorum
 */
public record Party(
        String id,
        Text name,
        @Nullable Text shortName,
        @Nullable String number,
        @Nullable String color,
        @Nullable Integer seats,
        List<String> formerly,
        boolean competes,
        boolean exempt) {
    public Party {
        formerly = List.copyOf(formerly);
        if (color != null && !isColor(color)) {
            throw new IllegalArgumentException("not a colour: " + color);
        }
        if (seats != null && seats < 0) {
            throw new IllegalArgumentException("negative seats");
        }
    }

    /** Without a regular expression, which would add a third to the calculator's script. */
    private static boolean isColor(String text) {
        return text.length() == 7
                && text.charAt(0) == '#'
                && text.substring(1).chars().allMatch(c -> (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f'));
    }

    /** The short name, or else the id. */
    public Text label() {
        return shortName != null ? shortName : Text.of(id);
    }

    /** The ids under which to look for it in the previous election. */
    public List<String> previousIds() {
        return formerly.isEmpty() ? List.of(id) : formerly;
    }

    public static Party of(String id) {
        return new Party(id, Text.of(id), null, null, null, null, List.of(), true, false);
    }

    /** A copy with the changes that {@code change} makes. */
    public Party with(Consumer<PartyCopy> change) {
        var copy = new PartyCopy();
        change.accept(copy);
        return new Party(
                copy.id,
                copy.name,
                copy.shortName,
                copy.number,
                copy.color,
                copy.seats,
                copy.formerly,
                copy.competes,
                copy.exempt);
    }

    /** The components, open to change in {@link #with}. */
    public final class PartyCopy {
        public String id = id();
        public Text name = name();
        public @Nullable Text shortName = shortName();
        public @Nullable String number = number();
        public @Nullable String color = color();
        public @Nullable Integer seats = seats();
        public List<String> formerly = formerly();
        public boolean competes = competes();
        public boolean exempt = exempt();
    }
}
