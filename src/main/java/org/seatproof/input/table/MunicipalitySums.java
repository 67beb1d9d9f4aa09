package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.text.English;

/** The municipalities of one district, kept to see that their sum is the district's votes, no less and no more. */
final class MunicipalitySums {
    private final Map<String, Location> places = new LinkedHashMap<>();
    private final Map<String, Map<String, TableFigure>> votes = new HashMap<>();

    void add(Cell name, String party, Optional<TableFigure> count) {
        places.computeIfAbsent(name.text(), text -> name.location());
        count.ifPresent(figure ->
                votes.computeIfAbsent(name.text(), none -> new HashMap<>()).put(party, figure));
    }

    void check(Problems problems) {
        if (places.size() < 2 || votes.isEmpty()) {
            return;
        }
        var rows = new ArrayList<VoteTable.Row>();
        places.forEach((name, at) -> {
            var own = votes.get(name);
            if (own == null && !name.isEmpty()) {
                problems.error(
                        at,
                        "the municipality " + English.quoted(name)
                                + " has no figures, so its district's sum is too low",
                        "If it is not counted yet, remove its rows and mark the district in the election file, such"
                                + " as \"counted: 3/12\".");
            } else if (own != null && name.isEmpty()) {
                problems.error(
                        at,
                        "this row names no municipality, although others of its district do",
                        "Name it. If the row is the district's total, write \"Total\" there.");
            } else if (own != null) {
                rows.add(new VoteTable.Row(name, at, null, own, Map.of()));
            }
        });
        HiddenTotals.amongRows(rows, "municipalities of its district", problems);
    }
}
