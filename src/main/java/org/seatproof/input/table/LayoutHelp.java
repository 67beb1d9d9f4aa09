package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.base.YamlText;
import org.seatproof.input.table.sheet.Cell;

/** The answer to a table whose layout cannot be told: its columns with a few values each, and a recipe to complete. */
final class LayoutHelp {
    private static final int MOST_COLUMNS_SHOWN = 24;
    private static final int MOST_VALUES_SHOWN = 4;
    private static final int LONGEST_SHOWN = 28;

    private LayoutHelp() {}

    static Problems.Stop refuse(HeadedTable table, String cause) {
        return refuse(table, cause, "");
    }

    /** @param advice sentences with a trailing space that go first, or nothing */
    static Problems.Stop refuse(HeadedTable table, String cause, String advice) {
        var header = table.header();
        var heads = header.filled().stream().limit(MOST_COLUMNS_SHOWN).toList();
        int width = heads.stream()
                .mapToInt(head -> Math.min(head.text().length(), 2 * LONGEST_SHOWN))
                .max()
                .orElse(0);
        var lines = new ArrayList<String>();
        lines.add(advice + "Its columns, with some of their values:");
        for (var head : heads) {
            var values = table.cells(head.column())
                    .map(Cell::text)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .toList();
            var heading = shortened(head.text(), 2 * LONGEST_SHOWN);
            lines.add("  " + heading + " ".repeat(width - heading.length() + 2) + samples(values));
        }
        if (header.filled().size() > heads.size()) {
            lines.add("  and " + (header.filled().size() - heads.size()) + " more");
        }
        lines.addAll(recipe(table));
        return table.problems.fatal(
                new Location(header.location().file(), header.line(), 0, 0, ""), cause, String.join("\n", lines));
    }

    static String samples(Collection<String> values) {
        var shown = values.stream()
                .limit(MOST_VALUES_SHOWN)
                .map(value -> shortened(value, LONGEST_SHOWN))
                .collect(Collectors.joining(" | "));
        return values.isEmpty()
                ? "(empty)"
                : values.size() > MOST_VALUES_SHOWN ? shown + " … (" + values.size() + " different)" : shown;
    }

    private static String shortened(String text, int length) {
        return text.length() > length ? text.substring(0, length - 1) + "…" : text;
    }

    private static List<String> recipe(HeadedTable table) {
        var request = table.request();
        var guesses = ColumnGuesses.of(table);
        var file = table.sheet().file();
        var wide = "A table with a column for each party needs only its first column headed \"district\".";
        if (!request.onCommandLine()) {
            var columns = guesses.entrySet().stream()
                    .map(guess -> guess.getKey().key() + ": " + YamlText.scalar(guess.getValue()));
            return List.of(
                    "Name the columns in the election file. These are guesses, so check each:",
                    "  " + (guesses.containsKey(ColumnRole.CANDIDATE_VOTES) ? "candidates" : "votes") + ": {file: "
                            + YamlText.scalar(file.substring(file.lastIndexOf('/') + 1)) + ", columns: {"
                            + columns.collect(Collectors.joining(", ")) + "}}",
                    "Keep only some rows with where: [HEADING=VALUE]. " + wide);
        }
        var flags = Stream.concat(
                guesses.entrySet().stream().map(guess -> request.howToName(guess.getKey(), guess.getValue())),
                request.recipe().where().stream().map(request::howToKeep));
        return List.of(
                "Name the columns. These are guesses, so check each:",
                "  seatproof import " + TableRequest.forShell(file) + " " + flags.collect(Collectors.joining(" ")),
                "Keep only some rows with --where \"HEADING=VALUE\". Other roles include municipality, seats and electorate.",
                wide);
    }
}
