package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Problems;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Row;

/** Adds up the columns of a heading such as {@code A+B+C}. */
final class SummedColumns {
    private SummedColumns() {}

    /** The rows with the sum in the column {@code into}, which stays blank where all parts are. */
    static List<Row> addUp(List<Row> rows, List<Cell> heads, int into, TableRequest request, Problems problems) {
        Function<Row, List<Cell>> parts =
                row -> heads.stream().map(head -> row.cell(head.column())).toList();
        var figures = new FigureReader(
                rows.stream().flatMap(row -> parts.apply(row).stream()).toList(), problems);
        var summed = new ArrayList<Row>();
        for (var row : rows) {
            var sum = parts.apply(row).stream()
                    .flatMap(cell -> figures.unlessBlank(cell).stream())
                    .reduce(TableFigure::plus);
            for (var head : heads) {
                if (sum.isPresent()
                        && row.text(head.column()).isEmpty()
                        && request.recipe().zeros() != TableRecipe.Zeros.COUNTED) {
                    problems.doubt(
                            row.cell(head.column()).location(),
                            "this row has no figure under " + head.quoted() + ", which is part of a sum",
                            "It is taken as 0. If the table leaves out zeros, add "
                                    + request.howToSet("zeros", "counted") + ".",
                            Acceptance.token("source-gap", head.text(), row.text(0)));
                }
            }
            summed.add(sum.map(all -> row.with(Map.of(into, Long.toString(all.value()))))
                    .orElse(row));
        }
        return summed;
    }
}
