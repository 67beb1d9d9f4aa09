package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seatproof.base.English;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Row;

/**
 * Explains why a long table has several rows for one list, in a few messages however many rows there are. A study adds
 * such rows up, so for it only those are reported that cannot be a party's separate lists.
 */
final class RepeatedLists {
    private static final int MOST_REPORTED_SINGLY = 3;
    private static final int MOST_KINDS_OF_ROW = 6;

    private record Place(String district, String circle) {}

    private final HeadedTable table;
    private final int party;
    private final int votes;
    private final Map<Place, Map<String, List<Row>>> places = new LinkedHashMap<>();

    private RepeatedLists(HeadedTable table, int party, int votes) {
        this.table = table;
        this.party = party;
        this.votes = votes;
    }

    static void check(HeadedTable table, int district, int party, int votes) {
        var check = new RepeatedLists(table, party, votes);
        int circle = table.circleIdColumn();
        for (var row : table.body()) {
            if (!row.text(party).isEmpty()) {
                check.places
                        .computeIfAbsent(
                                new Place(row.text(district), row.text(circle)), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(row.text(party), unused -> new ArrayList<>(1))
                        .add(row);
            }
        }
        check.report();
    }

    private void report() {
        var lists = places.values().stream()
                .flatMap(byParty -> byParty.values().stream())
                .toList();
        var repeated = lists.stream()
                .filter(rows ->
                        rows.size() > 1 && table.parties().heading(rows.get(0).cell(party)) == Heading.NONE)
                .toList();
        if (repeated.isEmpty()) {
            return;
        }
        reportRepeatedMunicipalities();
        var first = repeated.get(0);
        var cause = repeated.size() + " lists have several rows, such as "
                + first.get(0).cell(party).quoted() + " here and in line "
                + first.get(0).line();
        var advice = kindOfRow(repeated)
                .map(column ->
                        "The rows differ under " + table.header().cell(column).quoted() + ": keep one kind, as with "
                                + table.request()
                                        .howToKeep(new TableRecipe.Condition(
                                                table.header().text(column),
                                                true,
                                                first.get(1).text(column)))
                                + ".");
        if (table.request().study()) {
            repeated.forEach(this::refuseCopies);
            advice.filter(unused -> 2 * repeated.size() > lists.size())
                    .ifPresent(remedy -> table.problems()
                            .warning(first.get(1).location(), cause + ", and they are added up", remedy));
        } else if (repeated.size() > MOST_REPORTED_SINGLY) {
            throw table.problems()
                    .fatal(
                            first.get(1).location(),
                            cause,
                            advice.orElseGet(() -> "If the rows are municipalities, name their column with "
                                    + table.request().howToName(ColumnRole.MUNICIPALITY, "HEADING")
                                    + ". If a party has several lists in a district, only a study adds them up: "
                                    + (table.request().onCommandLine() ? "--what-if." : "kind: what-if.")));
        }
    }

    private void reportRepeatedMunicipalities() {
        var withSingleRows = new HashSet<String>();
        places.forEach((place, lists) -> {
            if (lists.values().stream().anyMatch(rows -> rows.size() == 1)) {
                withSingleRows.add(place.district());
            }
        });
        places.forEach((place, lists) -> {
            if (!place.circle().isEmpty()
                    && withSingleRows.contains(place.district())
                    && lists.values().stream().allMatch(rows -> rows.size() > 1)) {
                var rows = lists.values().iterator().next();
                var name = rows.get(1).cell(table.circleColumn());
                table.problems()
                        .error(
                                name.location(),
                                "the municipality " + name.quoted() + " stands twice in "
                                        + English.quoted(place.district()) + "; see line "
                                        + rows.get(0).line(),
                                "If these are two places, give them different names, or name a column of ids with "
                                        + table.request().howToName(ColumnRole.MUNICIPALITY_ID, "HEADING")
                                        + ". Otherwise remove one"
                                        + exclusion(lists.values().stream()
                                                .map(list -> list.get(0))
                                                .toList()) + ".");
            }
        });
        table.problems().stopAtErrors();
    }

    /** How to leave out exactly these rows, if they share a value that no other row has. */
    private String exclusion(List<Row> rows) {
        return rows.get(0).filled().stream()
                .filter(cell ->
                        rows.stream().allMatch(row -> row.text(cell.column()).equals(cell.text())))
                .filter(cell -> table.cells(cell.column())
                                .filter(other -> other.text().equals(cell.text()))
                                .count()
                        == rows.size())
                .findFirst()
                .map(cell -> "; the first goes with "
                        + table.request()
                                .howToKeep(new TableRecipe.Condition(
                                        table.header().text(cell.column()), false, cell.text())))
                .orElse("");
    }

    /** A column of few values that tells each list's rows apart, such as first and second votes. */
    private Optional<Integer> kindOfRow(List<List<Row>> repeated) {
        return table.header().filled().stream()
                .map(Cell::column)
                .filter(column -> column != votes && table.heading(column) != Heading.SEATS_WON)
                .filter(column -> repeated.stream()
                        .allMatch(rows -> rows.stream()
                                        .map(row -> row.text(column))
                                        .distinct()
                                        .count()
                                == rows.size()))
                .filter(column -> table.cells(column).map(Cell::text).distinct().count() <= MOST_KINDS_OF_ROW)
                .findFirst();
    }

    private void refuseCopies(List<Row> rows) {
        var seen = new HashMap<List<String>, Row>();
        for (var row : rows) {
            var same = seen.putIfAbsent(
                    IntStream.range(0, row.width()).mapToObj(row::text).toList(), row);
            if (same != null
                    && table.request().onCommandLine()
                    && row.text(votes).matches(".*[1-9].*")) {
                table.problems()
                        .error(
                                row.location(),
                                "this row repeats line " + same.line(),
                                "Keep one. If they are two lists, add a column with their names.");
            }
        }
    }
}
