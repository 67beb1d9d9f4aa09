package org.seatproof.input.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.input.problem.Problem.Location;

/** The party votes in a table, whatever its shape. Parties and districts are ids, in the table's order. */
public record VoteTable(List<String> parties, List<Row> rows) {

    /**
     * One district.
     *
     * @param seats its magnitude, where the table gives it
     * @param votes by party; one that is absent has no list here
     * @param won the seats that the table states for each list, where it has such a column
     */
    public record Row(
            String district,
            Location at,
            @Nullable TableFigure seats,
            Map<String, TableFigure> votes,
            Map<String, TableFigure> won) {
        public Row {
            votes = Collections.unmodifiableMap(new LinkedHashMap<>(votes));
            won = Collections.unmodifiableMap(new LinkedHashMap<>(won));
        }
    }

    public VoteTable {
        parties = List.copyOf(parties);
        rows = List.copyOf(rows);
    }
}
