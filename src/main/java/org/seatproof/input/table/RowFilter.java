package org.seatproof.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.base.English;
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
        var kept = rows;
        var doubtful = new ArrayList<Cell>();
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
            Predicate<Row> meets = row -> meant.contains(row.text(column)) == condition.equal();
            var nearMisses = values.stream()
                    .filter(value ->
                            condition.equal() && !meant.contains(value) && mayBeMistyped(condition.value(), value))
                    .collect(Collectors.toSet());
            doubtful.removeIf(cell -> !meets.test(cell.row()));
            kept.stream()
                    .filter(row -> nearMisses.contains(row.text(column)))
                    .forEach(row -> doubtful.add(row.cell(column)));
            kept = kept.stream().filter(meets).toList();
        }
        if (kept.isEmpty() && !rows.isEmpty()) {
            throw problems.fatal(
                    header.location(),
                    "no row meets all the conditions at once",
                    "Each one must hold. To keep several values of one column, exclude the others with !=.");
        }
        doubtful.stream()
                .findFirst()
                .ifPresent(cell -> problems.warning(
                        cell.location(),
                        "this row is left out for its " + cell.quoted() + ", which may be a slip"
                                + (doubtful.size() > 1 ? ", and so are " + (doubtful.size() - 1) + " more" : ""),
                        "Correct the cell, or confirm it with "
                                + request.howToKeep(
                                        new TableRecipe.Condition(header.text(cell.column()), false, cell.text()))
                                + " as the first condition."));
        return kept;
    }

    private static void reportUnmatched(
            TableRecipe.Condition condition, Cell head, Set<String> values, TableRequest request, Problems problems) {
        var cause = "no row has " + English.quoted(condition.value()) + " under " + head.quoted();
        var remedy = Suggestions.didYouMean(condition.value(), values) + "The column has " + LayoutHelp.samples(values)
                + ".";
        if (condition.equal()) {
            throw problems.fatal(head.location(), cause, remedy);
        }
        // A published table no longer has the rows that were excluded.
        if (request.onCommandLine()) {
            problems.warning(head.location(), cause + ", so none is left out for it", remedy);
        }
    }

    /** A spreadsheet may have saved 02 as 2, or 2 as 2.0. */
    private static boolean isSame(String typed, String value) {
        return typed.equals(value)
                || (number(typed).isPresent() && number(typed).equals(number(value)));
    }

    /** Another spelling of the text, or a word in a column of numbers. */
    private static boolean mayBeMistyped(String typed, String value) {
        return number(typed).isPresent()
                ? !value.isEmpty() && number(value).isEmpty()
                : Cell.spelling(typed).equals(Cell.spelling(value));
    }

    private static Optional<BigDecimal> number(String text) {
        return NUMBER.matcher(text).matches()
                ? Optional.of(new BigDecimal(text.replace(',', '.')).stripTrailingZeros())
                : Optional.empty();
    }
}
