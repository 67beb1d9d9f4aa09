package org.seatproof.exchange;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.ElectionInfo;
import org.seatproof.input.table.sheet.Cell;

/**
 * What the user adds to a source. Messages name these by their flags.
 *
 * @param only keeps the elections whose title, or whose parliament's title, contains this
 * @param seats magnitudes by district id
 * @param parties the party for a list's name
 */
public record ImportOptions(
        @Nullable String title,
        @Nullable LocalDate date,
        @Nullable String preset,
        ElectionInfo.@Nullable Status status,
        boolean fictional,
        @Nullable String only,
        Map<String, Integer> seats,
        @Nullable GroupBy groupBy,
        Map<String, String> parties) {

    public static final ImportOptions NONE =
            new ImportOptions(null, null, null, null, false, null, Map.of(), null, Map.of());

    /** What makes lists one party where their numbers and names disagree. */
    public enum GroupBy {
        NAME,
        NUMBER
    }

    public ImportOptions {
        seats = tidyKeys(seats);
        parties = tidyKeys(parties);
    }

    private static <T> Map<String, T> tidyKeys(Map<String, T> typed) {
        var tidy = new LinkedHashMap<String, T>();
        typed.forEach((key, value) -> tidy.put(Cell.tidy(key), value));
        return Collections.unmodifiableMap(tidy);
    }
}
