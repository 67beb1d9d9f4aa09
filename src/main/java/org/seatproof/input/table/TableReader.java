package org.seatproof.input.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.problem.Reading;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Sheet;
import org.seatproof.text.English;

/**
 * Reads a CSV, TSV or XLSX file, whose format is told by its content. {@code file} is the name to use in messages.
 * Labels are matched to the known districts and parties by id, then by name, then without regard to case.
 */
public final class TableReader {
    private TableReader() {}

    /** The party votes. A known district or party that the table does not mention is left to the caller. */
    public static Reading<VoteTable> votes(String file, byte[] bytes, KnownLabels districts, KnownLabels parties) {
        return Problems.gather(problems -> votes(Sheet.read(file, bytes, problems), districts, parties, problems));
    }

    /** The candidates, list by list, each list in the order of its ballot. */
    public static Reading<List<CandidateRow>> candidates(
            String file, byte[] bytes, KnownLabels districts, KnownLabels parties) {
        return Problems.gather(problems -> candidates(Sheet.read(file, bytes, problems), districts, parties, problems));
    }

    /** The party votes in a file that is already cut into cells. */
    public static VoteTable votes(List<Sheet> sheets, KnownLabels districts, KnownLabels parties, Problems problems) {
        var names = EnumSet.of(Heading.VOTES, Heading.PARTY_VOTES, Heading.PARTY);
        return choose(
                sheets,
                names,
                "votes",
                problems,
                (sheet, to) -> VoteLayouts.read(HeadedTable.of(sheet, districts, parties, to)));
    }

    /** The candidates in a file that is already cut into cells. */
    public static List<CandidateRow> candidates(
            List<Sheet> sheets, KnownLabels districts, KnownLabels parties, Problems problems) {
        var names = EnumSet.of(Heading.CANDIDATE, Heading.CANDIDATE_VOTES);
        return choose(
                sheets,
                names,
                "candidates",
                problems,
                (sheet, to) -> CandidateTableReader.read(HeadedTable.of(sheet, districts, parties, to)));
    }

    /** Whether the sheet's header has a column of candidates, and one of their votes. */
    public static boolean listsCandidates(Sheet sheet) {
        return headed(sheet, table -> CandidateTableReader.hasCandidateColumn(table) && hasVotes(table));
    }

    /** Whether the sheet may give party votes: it lists no candidates, or their lists' votes too. */
    public static boolean mayListVotes(Sheet sheet) {
        return !listsCandidates(sheet) || headed(sheet, table -> table.has(Heading.PARTY_VOTES));
    }

    private static boolean hasVotes(HeadedTable table) {
        return table.has(Heading.VOTES) || table.has(Heading.CANDIDATE_VOTES);
    }

    private static boolean headed(Sheet sheet, Predicate<HeadedTable> test) {
        var rows = sheet.rows().stream().limit(HeadedTable.LATEST_HEADER + 1).toList();
        // Without a separator, rows that do not line up are left for the real reading to report.
        var top = new Sheet(sheet.file(), sheet.name(), sheet.format(), (char) 0, rows);
        return Problems.gather(problems -> test.test(HeadedTable.of(top, KnownLabels.NONE, KnownLabels.NONE, problems)))
                .value()
                .orElse(false);
    }

    /** Of several sheets: the one that is named for the purpose, or else the only one that could serve it. */
    private static <T> T choose(
            List<Sheet> sheets,
            Set<Heading> names,
            String name,
            Problems problems,
            BiFunction<Sheet, Problems, T> reader) {
        var fitting = sheets.stream()
                .filter(sheet -> names.contains(Heading.of(sheet.name())))
                .toList();
        if (fitting.size() != 1) {
            Predicate<Sheet> serves =
                    names.contains(Heading.CANDIDATE) ? TableReader::listsCandidates : TableReader::mayListVotes;
            fitting = sheets.size() == 1
                    ? sheets
                    : sheets.stream()
                            .filter(TableReader::hasFigures)
                            .filter(serves)
                            .toList();
        }
        if (fitting.size() != 1) {
            throw problems.fatal(
                    Location.of(sheets.get(0).file()),
                    "the workbook does not say which sheet holds the " + name + ": it has "
                            + sheets.stream()
                                    .map(sheet -> English.quoted(sheet.name()))
                                    .collect(Collectors.joining(", ")),
                    "Name that sheet \"" + name + "\", or save it alone.");
        }
        return reader.apply(fitting.get(0), problems);
    }

    /** A sheet of notes has at most a stray figure, such as a year. */
    private static boolean hasFigures(Sheet sheet) {
        return sheet.rows().stream()
                        .flatMap(row -> row.filled().stream())
                        .filter(cell -> cell.kind() == Cell.Kind.FORMULA || FigureReader.isFigure(cell))
                        .limit(2)
                        .count()
                > 1;
    }
}
