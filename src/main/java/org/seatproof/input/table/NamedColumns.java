package org.seatproof.input.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Sheet;

/**
 * Where a recipe's headings stand in a sheet.
 *
 * @param headerIndex of the first row that has the most of them; -1 if the sheet has none
 * @param cells by the recipe's heading, for those that this row has: one, the parts of {@code A+B}, or all that fit {@code
 *     * Votos}
 */
record NamedColumns(int headerIndex, Map<String, List<Cell>> cells) {
    private static final int LATEST_HEADER = 200;

    static NamedColumns in(Sheet sheet, TableRecipe recipe) {
        var headings = recipe.headings();
        var best = new NamedColumns(-1, Map.of());
        int rows =
                sheet.format() == Sheet.Format.JSON ? 1 : Math.min(sheet.rows().size(), LATEST_HEADER);
        for (int i = 0; i < rows && best.cells.size() < headings.size(); i++) {
            var cells = sheet.rows().get(i).filled();
            var found = new LinkedHashMap<String, List<Cell>>();
            // A title may well be the one word "Wahlkreis".
            if (cells.size() > 1) {
                headings.forEach(heading -> found.put(heading, meant(heading, cells)));
                found.values().removeIf(List::isEmpty);
            }
            best = found.size() > best.cells.size() ? new NamedColumns(i, found) : best;
        }
        return best;
    }

    /** A heading that itself has a + or a * comes first. */
    private static List<Cell> meant(String heading, List<Cell> cells) {
        var whole = matching(heading, cells);
        if (!whole.isEmpty()) {
            return whole.subList(0, 1);
        }
        if (heading.contains("*")) {
            return cells.stream()
                    .filter(cell -> !starIn(heading, cell.text()).isEmpty())
                    .toList();
        }
        var parts = parts(heading).stream().map(part -> matching(part, cells)).toList();
        return parts.contains(List.of())
                ? List.of()
                : parts.stream().map(same -> same.get(0)).toList();
    }

    static List<String> parts(String sum) {
        return Arrays.stream(sum.split("\\+", -1)).map(String::strip).toList();
    }

    /** What the * of the pattern stands for in this heading; empty if it does not fit. */
    static String starIn(String pattern, String heading) {
        var around = pattern.split("\\*", 2);
        int end = heading.length() - around[1].length();
        return end > around[0].length()
                        && heading.regionMatches(true, 0, around[0], 0, around[0].length())
                        && heading.regionMatches(true, end, around[1], 0, around[1].length())
                ? heading.substring(around[0].length(), end).strip()
                : "";
    }

    /**
     * The cells with exactly this text; failing those, the ones that differ only in case, accents and spaces, or that have
     * lost the raised footnote mark of "Canton 1)", or whose path in JSON ends so.
     */
    static List<Cell> matching(String heading, List<Cell> cells) {
        var spelling = Cell.spelling(heading);
        var unmarked = spelling.replaceFirst("(?<=\\D)\\(?\\d\\d?\\)$", "");
        Stream<Predicate<String>> tests = Stream.of(
                heading::equals,
                text -> isSpelt(text, spelling),
                text -> !unmarked.equals(spelling) && isSpelt(text, unmarked),
                text -> Sheet.isPath(text) && text.endsWith("." + heading));
        return tests.map(test ->
                        cells.stream().filter(cell -> test.test(cell.text())).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isSpelt(String text, String spelling) {
        return text.length() <= 3 * spelling.length() && Cell.spelling(text).equals(spelling);
    }

    /** The part of the recipe that applies to this sheet. */
    TableRecipe applicable(TableRecipe recipe) {
        return new TableRecipe(
                recipe.columns().stream()
                        .filter(column -> cells.containsKey(column.heading()))
                        .toList(),
                recipe.where().stream()
                        .filter(condition -> cells.containsKey(condition.heading()))
                        .toList(),
                recipe.sheet(),
                recipe.zeros());
    }

    List<Cell> of(String heading) {
        return Objects.requireNonNull(cells.get(heading));
    }

    int column(String heading) {
        return of(heading).get(0).column();
    }
}
