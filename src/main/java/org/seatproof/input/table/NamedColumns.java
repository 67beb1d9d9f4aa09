package org.seatproof.input.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Sheet;

/**
 * Where a recipe's headings stand in a sheet.
 *
 * @param headerIndex of the first row that has the most of them; -1 if the sheet has none
 * @param columns by heading, for those that this row has
 */
record NamedColumns(int headerIndex, Map<String, Integer> columns) {
    private static final int LATEST_HEADER = 200;

    static NamedColumns in(Sheet sheet, TableRecipe recipe) {
        var headings = recipe.headings();
        var best = new NamedColumns(-1, Map.of());
        for (int i = 0;
                i < Math.min(sheet.rows().size(), LATEST_HEADER) && best.columns.size() < headings.size();
                i++) {
            var cells = sheet.rows().get(i).filled();
            var found = new LinkedHashMap<String, Integer>();
            // A title may well be the one word "Wahlkreis".
            if (cells.size() > 1) {
                headings.forEach(heading -> matching(heading, cells).stream()
                        .findFirst()
                        .ifPresent(cell -> found.put(heading, cell.column())));
            }
            best = found.size() > best.columns.size() ? new NamedColumns(i, found) : best;
        }
        return best;
    }

    /**
     * The cells with exactly this text; failing those, the ones that differ only in case, accents and spaces. The heading
     * "Canton 1)" also finds a cell that has lost that footnote mark because it was raised.
     */
    static List<Cell> matching(String heading, List<Cell> cells) {
        var exact = cells.stream().filter(cell -> cell.text().equals(heading)).toList();
        var spelling = Cell.spelling(heading);
        var found = !exact.isEmpty()
                ? exact
                : cells.stream()
                        .filter(cell -> cell.text().length() <= 2 * heading.length()
                                && Cell.spelling(cell.text()).equals(spelling))
                        .toList();
        var unmarked = found.isEmpty() && spelling.endsWith(")")
                ? spelling.replaceFirst("(?<=\\D)\\(?\\d\\d?\\)$", "")
                : spelling;
        return unmarked.equals(spelling)
                ? found
                : cells.stream()
                        .filter(cell -> Cell.spelling(cell.text()).equals(unmarked))
                        .toList();
    }

    /** The part of the recipe that applies to this sheet. */
    TableRecipe applicable(TableRecipe recipe) {
        return new TableRecipe(
                recipe.columns().stream()
                        .filter(column -> columns.containsKey(column.heading()))
                        .toList(),
                recipe.where().stream()
                        .filter(condition -> columns.containsKey(condition.heading()))
                        .toList(),
                recipe.sheet(),
                recipe.zeros());
    }

    int column(String heading) {
        return Objects.requireNonNull(columns.get(heading));
    }
}
