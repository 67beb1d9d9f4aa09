package org.seatproof.input.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The districts or the parties that a table may name.
 *
 * @param names by id, in the election's order; a table may use the id or any of the names
 */
public record KnownLabels(Map<String, List<String>> names) {
    /** Nothing is known, so the table's own labels become the ids. */
    public static final KnownLabels NONE = new KnownLabels(Map.of());

    public KnownLabels {
        names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
    }
}
