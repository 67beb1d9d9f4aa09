package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Row;
import org.seatproof.input.table.sheet.Sheet;

/** A sheet cut down to its header and the rows below it, without the title above and the notes below. */
record HeadedTable(Row header, List<Row> body, LabelMatcher districts, LabelMatcher parties, Problems problems) {
    static final int LATEST_HEADER = 50;
    private static final int MOST_COLUMNS = Limits.DISTRICTS + 100;

    static HeadedTable of(Sheet sheet, KnownLabels knownDistricts, KnownLabels knownParties, Problems problems) {
        var districts = new LabelMatcher("district", knownDistricts, Limits.DISTRICTS, problems);
        var parties = new LabelMatcher("party", knownParties, Limits.PARTIES, problems);
        Predicate<Cell> known = cell -> districts.knows(cell.text()) || parties.knows(cell.text());
        var rows = sheet.rows();
        int at = headerAmong(rows, known, problems);
        var header = rows.get(at);
        refuseSecondRow(rows.subList(Math.max(1, at), Math.min(rows.size(), at + 2)), problems);
        if (header.filled().stream().noneMatch(cell -> known.test(cell) || isKeyword(cell))
                ? header.filled().stream().anyMatch(FigureReader::isFigure)
                : at == 0
                        && isData(header, known)
                        && header.filled().stream().filter(known).count() <= 2) {
            throw problems.fatal(
                    header.location(),
                    "the table has no header: this row holds figures",
                    "Put a row above it that names the columns, such as \"district,SP,FDP\" or"
                            + " \"district,party,votes\".");
        }
        for (var row : rows.subList(0, at)) {
            if (isData(row, known)) {
                throw problems.fatal(
                        row.location(),
                        "this row holds figures but stands above the header in line " + header.line(),
                        "Keep one table in a file or sheet, with its header on top.");
            }
        }
        int end = rows.size();
        while (end > at + 1 && isNote(rows.get(end - 1), known)) {
            end--;
        }
        if (end == at + 1) {
            throw problems.fatal(
                    header.location(),
                    "no rows of figures follow this line",
                    "A table needs a header, such as \"district,SP,FDP\", and rows below it. Export it again.");
        }
        var body = withoutHeaders(header, rows.subList(at + 1, end), problems);
        return new HeadedTable(header, sheet.linedUp(header, body, problems), districts, parties, problems);
    }

    /** Under each party's name, a protocol often has a row such as "Stimmen, %, Sitze". */
    private static void refuseSecondRow(List<Row> rows, Problems problems) {
        for (var row : rows) {
            if (row.filled().stream()
                            .filter(cell -> Heading.of(cell.text()) == Heading.VOTES)
                            .count()
                    > 1) {
                throw problems.fatal(
                        row.location(),
                        "the header has two rows: this one says \"votes\" several times",
                        "Keep one column for each party, with its votes and under its name, and remove this row.");
            }
        }
    }

    /** A printed list repeats its header on each page. One in another order would give votes to the wrong parties. */
    private static List<Row> withoutHeaders(Row header, List<Row> rows, Problems problems) {
        var heads = header.filled().stream()
                .filter(cell -> !FigureReader.isFigure(cell))
                .map(Cell::text)
                .collect(Collectors.toSet());
        var body = new ArrayList<Row>();
        for (var row : rows) {
            int shared = 0;
            for (int i = 0; i < row.width(); i++) {
                shared += heads.contains(row.text(i)) ? 1 : 0;
            }
            if (2 * shared <= Math.max(2, heads.size())) {
                body.add(row);
            } else if (IntStream.range(0, Math.max(row.width(), header.width()))
                    .anyMatch(i -> !row.text(i).equals(header.text(i)))) {
                throw problems.fatal(
                        row.location(),
                        "this is a second header, which differs from that in line " + header.line(),
                        "Keep one table in a file or sheet, with its header on top.");
            }
        }
        return body;
    }

    /** The first row that names the most that we recognise; failing that, the one with the most words. */
    private static int headerAmong(List<Row> rows, Predicate<Cell> known, Problems problems) {
        int best = 0;
        long highest = -1;
        for (int i = 0; i < Math.min(rows.size(), LATEST_HEADER); i++) {
            if (rows.get(i).width() > MOST_COLUMNS) {
                throw problems.fatal(
                        rows.get(i).location(),
                        "this row is past the limit of " + MOST_COLUMNS + " columns",
                        "Keep only the columns that hold the results.");
            }
            var cells = rows.get(i).filled();
            long recognised = cells.stream()
                    .filter(cell -> known.test(cell) || isKeyword(cell))
                    .count();
            long words = cells.stream()
                    .filter(cell -> !FigureReader.isFigure(cell) && !FigureReader.isBlank(cell))
                    .count();
            long score = rows.get(i).width() < 2 ? 0 : isData(rows.get(i), known) ? 1 : (recognised << 20) + words + 1;
            if (score > highest) {
                highest = score;
                best = i;
            }
        }
        return best;
    }

    private static boolean isKeyword(Cell cell) {
        var heading = Heading.of(cell.text());
        return heading != Heading.NONE && heading != Heading.OTHER && heading != Heading.TOTAL;
    }

    private static boolean isData(Row row, Predicate<Cell> known) {
        var cells = row.filled();
        long figures = cells.stream()
                .filter(cell -> FigureReader.isFigure(cell) && !known.test(cell))
                .count();
        boolean numbering = figures == cells.size()
                && cells.stream().allMatch(cell -> cell.text().length() <= 2);
        return cells.stream().noneMatch(HeadedTable::isKeyword)
                && !numbering
                && figures >= (cells.stream().anyMatch(known) ? 1 : 2);
    }

    /** Whether the row is a footnote. A single word is not: it could be a district that has no votes yet. */
    private static boolean isNote(Row row, Predicate<Cell> known) {
        var cells = row.filled();
        var first = cells.get(0).text();
        return cells.stream().noneMatch(cell -> known.test(cell) || FigureReader.isFigure(cell))
                && (first.contains(":") || "*©#`(".indexOf(first.charAt(0)) >= 0 || first.split(" ", 7).length > 6);
    }

    /** The columns under this heading. One that is a party's or a district's own name is none of them. */
    List<Integer> columns(Heading heading) {
        return header.filled().stream()
                .filter(cell -> Heading.of(cell.text()) == heading)
                .filter(cell -> !parties.knows(cell.text()) && !districts.knows(cell.text()))
                .map(Cell::column)
                .toList();
    }

    boolean has(Heading heading) {
        return !columns(heading).isEmpty();
    }

    /** The column under the first of these headings that the table has, or -1. */
    int column(Heading... headings) {
        for (var heading : headings) {
            var found = columns(heading);
            if (found.size() > 1) {
                throw twoColumns(found.get(0), found.get(1));
            }
            if (!found.isEmpty()) {
                return found.get(0);
            }
        }
        return -1;
    }

    /** As {@link #column}, but a table may name each label twice, such as by its number and by its name. */
    int labelColumn(LabelMatcher labels, Heading... headings) {
        var found = Arrays.stream(headings)
                .map(this::columns)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() < 2) {
            return found.isEmpty() ? -1 : found.get(0);
        }
        for (int other : found) {
            var pairs = body.stream()
                    .map(row -> List.of(row.text(found.get(0)), row.text(other)))
                    .distinct()
                    .count();
            if (pairs != distinct(other) || pairs != distinct(found.get(0))) {
                throw twoColumns(found.get(0), other);
            }
        }
        return found.stream()
                .max(Comparator.<Integer>comparingLong(column -> known(labels, column))
                        .thenComparingLong(column ->
                                -cells(column).filter(FigureReader::isFigure).count()))
                .orElse(-1);
    }

    /** The column of municipalities, where there is also one of districts; else -1. */
    int circleColumn() {
        return has(Heading.DISTRICT) ? column(Heading.CIRCLE) : -1;
    }

    Stream<Cell> cells(int column) {
        return body.stream().map(row -> row.cell(column));
    }

    long known(LabelMatcher labels, int column) {
        return labels.takesAnyLabel()
                ? 0
                : cells(column).filter(cell -> labels.knows(cell.text())).count();
    }

    private long distinct(int column) {
        return cells(column).map(Cell::text).distinct().count();
    }

    /** Refuses a table that lacks a column. */
    int require(int column, String what, String example) {
        if (column < 0) {
            throw problems.fatal(
                    header.location(),
                    "no column is headed " + what,
                    "Name the columns in one row, such as \"" + example + "\". German, French and Italian work too.");
        }
        return column;
    }

    /** Reports figures beyond the last heading, which arise when a spreadsheet splits 28,518 in two. */
    void checkFiguresHaveHeadings() {
        for (var row : body) {
            IntStream.range(header.width(), row.width())
                    .mapToObj(row::cell)
                    .filter(FigureReader::isFigure)
                    .findFirst()
                    .ifPresent(cell -> problems.error(
                            cell.location(),
                            "this row has more fields than its header: " + cell.quoted() + " stands under no heading",
                            "Look for a separator within a number or a name, or give the column its heading."));
        }
    }

    private Problems.Stop twoColumns(int first, int second) {
        return problems.fatal(
                header.cell(second).location(),
                "the columns " + header.cell(first).quoted() + " and "
                        + header.cell(second).quoted() + " claim to hold the same thing",
                "Remove or rename the one that is not meant.");
    }
}
