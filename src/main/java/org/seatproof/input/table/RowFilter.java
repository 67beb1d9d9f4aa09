package org.seatproof.input.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.problem.Suggestions;
import org.seatproof.input.table.sheet.Row;
import org.seatproof.input.text.WholeNumber;
import org.seatproof.text.English;

/** Keeps the rows that meet a recipe's conditions. */
final class RowFilter {
    private RowFilter() {}

    static List<Row> apply(Row header, List<Row> rows, NamedColumns named, TableRequest request, Problems problems) {
        var kept = rows;
        for (var condition : request.recipe().where()) {
            int column = named.column(condition.heading());
            var values =
                    rows.stream().map(row -> row.text(column)).collect(Collectors.toCollection(LinkedHashSet::new));
            var meant = meantBy(condition.value(), values);
            var cause = "no row has " + English.quoted(condition.value()) + " under "
                    + header.cell(column).quoted();
            var remedy = Suggestions.didYouMean(condition.value(), values) + "The column has "
                    + LayoutHelp.samples(values) + ".";
            if (meant.isEmpty() && condition.equal()) {
                throw problems.fatal(header.cell(column).location(), cause, remedy);
            }
            // A published table no longer has the rows that were excluded.
            if (meant.isEmpty() && request.onCommandLine()) {
                problems.warning(header.cell(column).location(), cause + ", so none is left out for it", remedy);
            }
            kept = kept.stream()
                    .filter(row -> meant.contains(row.text(column)) == condition.equal())
                    .toList();
        }
        if (kept.isEmpty() && !rows.isEmpty()) {
            throw problems.fatal(
                    header.location(),
                    "no row meets all the conditions at once",
                    "Each one must hold. To keep several values of one column, exclude the others with !=.");
        }
        return kept;
    }

    /** A spreadsheet may have saved 02 as 2, or 2 as 2.0. */
    private static Set<String> meantBy(String typed, Set<String> values) {
        var number = WholeNumber.parse(typed);
        if (number instanceof WholeNumber.Value) {
            return values.stream()
                    .filter(value -> number.equals(WholeNumber.parse(value)))
                    .collect(Collectors.toSet());
        }
        return values.contains(typed) ? Set.of(typed) : Set.of();
    }
}
