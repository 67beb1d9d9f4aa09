package org.seatproof.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Suggestions;
import org.seatproof.input.table.ColumnRole;
import org.seatproof.input.table.TableRecipe;
import picocli.CommandLine.Option;

/** The flags of {@code import} that say how to read a table. */
final class ImportTableOptions {
    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description =
                    "Name a table's column. Roles include district, municipality, party, votes, seats, seatsWon, electorate and ballots. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "HEADING=VALUE",
            description = "Keep only such rows; with != all others. May be repeated.")
    List<String> where = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The worksheet, or the JSON array, that holds the votes.")
    @Nullable
    String sheet;

    @Option(
            names = "--zeros",
            paramLabel = "MEANING",
            description = "counted or uncounted: what a place of zeros means.")
    TableRecipe.@Nullable Zeros zeros;

    TableRecipe recipe() {
        return new TableRecipe(
                columns.stream().map(ImportTableOptions::column).distinct().toList(),
                where.stream().map(ImportTableOptions::condition).toList(),
                sheet,
                zeros);
    }

    private static TableRecipe.Column column(String typed) {
        var parts = typed.split("=", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    "--column " + English.quoted(typed) + " names no heading",
                    "Write it like --column \"party=Name of list\".");
        }
        var role = ColumnRole.of(parts[0].strip())
                .orElseThrow(() -> new CommandFailure(
                        ExitCode.BAD_INPUT,
                        "a column has no role " + English.quoted(parts[0]),
                        Suggestions.didYouMean(parts[0], ColumnRole.keys()) + "Write ROLE=HEADING. The roles are "
                                + English.all(ColumnRole.keys()) + "."));
        return new TableRecipe.Column(role, parts[1]);
    }

    private static TableRecipe.Condition condition(String typed) {
        return TableRecipe.Condition.parse(typed)
                .orElseThrow(() -> new CommandFailure(
                        ExitCode.BAD_INPUT,
                        "--where " + English.quoted(typed) + " is not a condition",
                        "Write HEADING=VALUE or HEADING!=VALUE."));
    }
}
