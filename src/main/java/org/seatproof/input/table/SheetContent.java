package org.seatproof.input.table;

import java.util.List;
import org.seatproof.base.Problems;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Sheet;

/** What a sheet holds, to judge by its header alone. */
record SheetContent(boolean votes, boolean candidates, boolean places) {
    private static final int ROWS_LOOKED_AT = 250;

    /** A sheet whose header cannot be told may hold votes: their reader then says what is wrong. */
    static SheetContent of(Sheet sheet, TableRequest request) {
        var recipe = request.recipe();
        // Without conditions, faults in the rows are left for the real reading to report.
        var top = sheet.top(ROWS_LOOKED_AT);
        var columnsOnly = request.withIds(List.of(), List.of())
                .withRecipe(new TableRecipe(recipe.columns(), List.of(), null, null));
        return Problems.gather(problems -> of(new HeadedTable(top, columnsOnly, problems), recipe))
                .value()
                .orElse(new SheetContent(true, false, false));
    }

    private static SheetContent of(HeadedTable table, TableRecipe recipe) {
        boolean candidates =
                table.has(Heading.CANDIDATE, Heading.FAMILY_NAME) && table.has(Heading.VOTES, Heading.CANDIDATE_VOTES);
        var heads = table.header().filled().stream().map(Cell::column).toList();
        boolean mayHaveParties = table.has(Heading.PARTY)
                || heads.stream().anyMatch(column -> table.heading(column).isVotes())
                || (!recipe.names(ColumnRole.VOTES)
                        && heads.stream()
                                .anyMatch(column -> table.heading(column) == Heading.NONE
                                        && !table.cells(column).allMatch(UnreadLabels::isWords)));
        boolean places = !mayHaveParties
                && table.has(Heading.DISTRICT, Heading.MUNICIPALITY)
                && heads.stream()
                        .map(table::heading)
                        .anyMatch(heading -> heading == Heading.SEATS || heading.isTurnout());
        return new SheetContent(!places && (!candidates || table.has(Heading.PARTY_VOTES)), candidates, places);
    }
}
