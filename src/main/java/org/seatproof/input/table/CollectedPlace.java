package org.seatproof.input.table;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.seatproof.base.Problem.Location;
import org.seatproof.input.table.sheet.Cell;

/** The figures of a district or a municipality, while a table is read. */
final class CollectedPlace {
    final String name;
    final Location at;
    final Map<String, TableFigure> votes = new LinkedHashMap<>();
    final Map<Heading, Long> turnout = new EnumMap<>(Heading.class);

    CollectedPlace(Cell label) {
        name = label.text();
        at = label.location();
    }

    boolean hasOnlyZeros() {
        return !votes.isEmpty() && votes.values().stream().allMatch(figure -> figure.value() == 0);
    }

    static void add(Map<String, TableFigure> figures, String party, TableFigure figure) {
        figures.merge(
                party,
                figure,
                (first, more) -> new TableFigure(StatedTotals.sum(first.value(), more.value()), first.at()));
    }

    HiddenTotals.PlaceVotes summary() {
        return HiddenTotals.PlaceVotes.of(name, at, votes);
    }
}
