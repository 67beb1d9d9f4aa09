package org.seatproof.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problems;
import org.seatproof.base.Suggestions;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Row;

/** Keeps the rows that meet a recipe's conditions. */
final class RowFilter {
    private static final Pattern NUMBER =
            Pattern.compile("-?\\p{Nd}{1,18}([.,]0{1,2}|(\\.[0-9]{1,18})?[eE]\\+?[0-9]{1,2})?");

    private RowFilter() {}

    static List<Row> apply(Row header, List<Row> rows, NamedColumns named, TableRequest request, Problems problems) {
        var tests = new LinkedHashMap<TableRecipe.Condition, Predicate<Row>>();
        var slips = new LinkedHashMap<TableRecipe.Condition, Set<String>>();
        for (var condition : request.recipe().where()) {
            int column = named.column(condition.heading());
            var values =
                    rows.stream().map(row -> row.text(column)).collect(Collectors.toCollection(LinkedHashSet::new));
            var meant = values.stream()
                    .filter(value -> isSame(condition.value(), value))
                    .collect(Collectors.toSet());
            if (meant.isEmpty()) {
                reportUnmatched(condition, header.cell(column), values, request, problems);
            }
            tests.put(condition, row -> meant.contains(row.text(column)) == condition.equal());
            values.removeIf(value -> meant.contains(value) || !mayBeMistyped(condition, value));
            request.recipe().where().stream()
                    .filter(other -> other.heading().equals(condition.heading()))
                    .forEach(other -> values.remove(other.value()));
            slips.put(condition, values);
        }
        var kept = new ArrayList<Row>();
        for (var row : rows) {
            var unmet = tests.entrySet().stream()
                    .filter(test -> !test.getValue().test(row))
                    .map(Map.Entry::getKey)
                    .toList();
            if (unmet.isEmpty()) {
                kept.add(row);
            }
            // Each value is reported once, at the first row whose fate it decides.
            slips.forEach((condition, values) -> {
                var cell = row.cell(named.column(condition.heading()));
                if (unmet.equals(condition.equal() ? List.of(condition) : List.of()) && values.remove(cell.text())) {
                    doubtSlip(condition, cell, request, problems);
                }
            });
        }
        if (kept.isEmpty() && !rows.isEmpty()) {
            throw problems.fatal(
                    header.location(),
                    "no row meets all the conditions at once",
                    "Each one must hold. To keep several values of one column, exclude the others with !=.");
        }
        return kept;
    }

    private static void doubtSlip(TableRecipe.Condition condition, Cell cell, TableRequest request, Problems problems) {
        var exclusion = request.howToKeep(new TableRecipe.Condition(condition.heading(), false, cell.text()));
        problems.doubt(
                cell.location(),
                "this row is " + (condition.equal() ? "left out for" : "kept despite") + " its " + cell.quoted()
                        + ", which may be a slip for " + English.quoted(condition.value()),
                "Correct the cell. If such rows are not to be read, add " + exclusion + ".",
                Acceptance.token("source-where", condition.heading(), cell.text()));
    }

    private static void reportUnmatched(
            TableRecipe.Condition condition, Cell head, Set<String> values, TableRequest request, Problems problems) {
        var cause = "no row has " + English.quoted(condition.value()) + " under " + head.quoted();
        var meant = Suggestions.didYouMean(condition.value(), values);
        var remedy = meant + "The column has " + LayoutHelp.samples(values) + ".";
        if (condition.equal()) {
            throw problems.fatal(head.location(), cause, remedy);
        }
        // A published table no longer has the rows that were excluded, and an early count may not have them yet.
        if (request.onCommandLine()) {
            var token = Acceptance.token("source-unmatched", condition.heading(), condition.value());
            var unmatched = Problem.warning(head.location(), cause + ", so none is left out for it", remedy, token);
            problems.add(
                    meant.isEmpty() || request.updating() ? unmatched : unmatched.withSeverity(Problem.Severity.DOUBT));
        }
    }

    /** A spreadsheet may have saved 02 as 2, or 2 as 2.0. */
    private static boolean isSame(String typed, String value) {
        return typed.equals(value)
                || (number(typed).isPresent() && number(typed).equals(number(value)));
    }

    /** Another spelling of the text, or a word in a column of numbers that are to be kept. */
    private static boolean mayBeMistyped(TableRecipe.Condition condition, String value) {
        return number(condition.value()).isPresent()
                ? condition.equal() && !value.isEmpty() && number(value).isEmpty()
                : Cell.spelling(condition.value()).equals(Cell.spelling(value));
    }

    private static Optional<BigDecimal> number(String text) {
        return NUMBER.matcher(text).matches()
                ? Optional.of(new BigDecimal(text.replace(',', '.')).stripTrailingZeros())
                : Optional.empty();
    }
}
