package org.seatproof.input.table;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Row;
import org.seatproof.text.English;

/** Tells a long table from a wide one and a wide one from its transpose, and hands each figure to a {@link VoteCollector}. */
final class VoteLayouts {
    private static final String LONG = "district,party,votes";

    /** Cells of labels, seats, totals and the like beside the lists'. */
    private static final int MOST_MARGINAL = 10 * (Limits.DISTRICTS + Limits.PARTIES);

    private VoteLayouts() {}

    static VoteTable read(HeadedTable grid) {
        grid.checkHeaded();
        boolean isLong = grid.has(Heading.VOTES) || grid.has(Heading.PARTY_VOTES) || grid.has(Heading.CANDIDATE_VOTES);
        return isLong || hasOnlyTotals(grid) ? readLong(grid) : readWide(grid);
    }

    /** Whether each row names a district and a party, and no column but one such as "Total" could hold their votes. */
    private static boolean hasOnlyTotals(HeadedTable grid) {
        return (grid.has(Heading.DISTRICT) || grid.has(Heading.CIRCLE))
                && grid.has(Heading.PARTY)
                && grid.has(Heading.TOTAL)
                && grid.header().filled().stream()
                        .filter(head -> grid.parties().heading(head) == Heading.NONE)
                        .noneMatch(head -> grid.cells(head.column()).anyMatch(FigureReader::isFigure));
    }

    private static VoteTable readLong(HeadedTable grid) {
        int district = grid.labelColumn(grid.districts(), Heading.DISTRICT, Heading.CIRCLE);
        int party = grid.labelColumn(grid.parties(), Heading.PARTY);
        grid.require(district, "\"district\"", LONG);
        grid.require(party, "\"party\"", LONG);
        boolean byCandidate = CandidateTableReader.isOne(grid);
        boolean partial = byCandidate || grid.has(Heading.ADDITIONAL_VOTES) || grid.has(Heading.CANDIDATE_VOTES);
        boolean summed = !byCandidate && grid.has(Heading.TOTAL) && (partial || !grid.has(Heading.VOTES));
        if (partial && !summed && !grid.has(Heading.PARTY_VOTES)) {
            throw grid.problems()
                    .fatal(
                            grid.header().location(),
                            "the table gives candidates' votes, but a list's party votes also include its additional"
                                    + " votes",
                            "Add a column \"party votes\" with each list's total, or give the lists a table of their"
                                    + " own. A column that names the lists needs the heading \"party\".");
        }
        int votes = grid.column(Heading.PARTY_VOTES, summed ? Heading.TOTAL : Heading.VOTES);
        int circle = grid.circleColumn();
        int seats = grid.column(Heading.SEATS);
        int won = grid.column(Heading.SEATS_WON);
        var matrix = new VoteCollector(grid, grid.cells(votes).toList(), byCandidate);
        for (var row : grid.body()) {
            var heading = grid.parties().heading(row.cell(party));
            if (heading == Heading.SEATS) {
                matrix.addSeats(row.cell(district), row.cell(votes));
            } else if (heading == Heading.OTHER) {
                leaveOut(grid, row.cell(party), grid.parties());
            } else {
                matrix.add(row.cell(district), row.cell(circle), row.cell(party), row.cell(votes));
            }
            matrix.addSeats(row.cell(district), row.cell(seats));
            matrix.addWon(row.cell(district), row.cell(party), row.cell(won));
        }
        if (seats >= 0 && circle < 0 && !byCandidate) {
            checkSeats(grid, district, party, seats);
        }
        return matrix.table();
    }

    /** A district's seats stand on one of its rows or on all. On some, they are what the lists have won. */
    private static void checkSeats(HeadedTable grid, int district, int party, int seats) {
        var byDistrict = grid.body().stream()
                .filter(row -> grid.parties().heading(row.cell(party)) == Heading.NONE)
                .collect(Collectors.groupingBy(row -> row.text(district), LinkedHashMap::new, Collectors.toList()));
        byDistrict.forEach((name, rows) -> {
            var blank = rows.stream()
                    .map(row -> row.cell(seats))
                    .filter(FigureReader::isBlank)
                    .toList();
            if (!blank.isEmpty() && rows.size() - blank.size() > 1) {
                grid.problems()
                        .error(
                                blank.get(0).location(),
                                English.quoted(name) + " has seats beside some of its lists, but not beside this one",
                                VoteCollector.SEATS_OF_DISTRICT);
            }
        });
    }

    private static VoteTable readWide(HeadedTable grid) {
        if ((long) grid.body().size() * grid.header().width() > Limits.CELLS + MOST_MARGINAL) {
            throw VoteCollector.tooManyCells(grid);
        }
        boolean transposed = isTransposed(grid);
        var down = transposed ? grid.parties() : grid.districts();
        var across = transposed ? grid.districts() : grid.parties();
        int labels = labelColumn(grid, transposed);
        int circle = transposed ? -1 : grid.circleColumn();
        var columns = IntStream.range(0, grid.header().width())
                .filter(column -> column != labels && column != circle)
                .mapToObj(grid.header()::cell)
                .filter(head -> isRead(grid, head, across, transposed, grid.cells(head.column())))
                .toList();
        var rows = grid.body().stream()
                .filter(row -> isRead(grid, row.cell(labels), down, !transposed, cells(row, columns)))
                .toList();

        var votes = rows.stream()
                .filter(row -> down.heading(row.cell(labels)) != Heading.SEATS)
                .flatMap(row -> cells(row, columns));
        var seatColumns = grid.columns(Heading.SEATS);
        var matrix = new VoteCollector(
                grid, votes.filter(cell -> !seatColumns.contains(cell.column())).toList(), false);
        for (var row : rows) {
            for (var head : columns) {
                var district = transposed ? head : row.cell(labels);
                var party = transposed ? row.cell(labels) : head;
                if (grid.parties().heading(party) == Heading.SEATS) {
                    matrix.addSeats(district, row.cell(head.column()));
                } else {
                    matrix.add(district, row.cell(circle), party, row.cell(head.column()));
                }
            }
        }
        return matrix.table();
    }

    private static Stream<Cell> cells(Row row, List<Cell> columns) {
        return columns.stream().map(head -> row.cell(head.column()));
    }

    /** Known ids decide; else the heading of the labels; else the place of the seats. */
    private static boolean isTransposed(HeadedTable grid) {
        var heads = grid.header().filled().stream().map(Cell::text).toList();
        int first = firstColumn(grid);
        long upright = heads.stream().filter(grid.parties()::knows).count() + grid.known(grid.districts(), first);
        long turned = heads.stream().filter(grid.districts()::knows).count() + grid.known(grid.parties(), first);
        boolean districtsDown = grid.has(Heading.DISTRICT) || grid.has(Heading.CIRCLE);
        boolean headed = districtsDown || grid.has(Heading.PARTY);
        // Where both have ids such as 1, 2 and 3, each way fits, and counting them would be a guess.
        if (upright == 0 != (turned == 0)) {
            return turned > 0;
        }
        if (headed) {
            return !districtsDown;
        }
        boolean seatsRow = grid.cells(first).anyMatch(cell -> Heading.of(cell.text()) == Heading.SEATS);
        if (upright == 0 && seatsRow != grid.has(Heading.SEATS)) {
            return seatsRow;
        }
        if (Math.min(upright, turned) * 2 < Math.max(upright, turned)) {
            return turned > upright;
        }
        throw grid.problems()
                .fatal(
                        grid.header().location(),
                        "the table does not say whether its rows are districts or parties",
                        "Head the column of names with \"district\" or \"party\". A long table needs the headings \""
                                + LONG + "\".");
    }

    private static int labelColumn(HeadedTable grid, boolean transposed) {
        int headed = transposed
                ? grid.labelColumn(grid.parties(), Heading.PARTY)
                : grid.labelColumn(grid.districts(), Heading.DISTRICT, Heading.CIRCLE);
        if (headed >= 0) {
            return headed;
        }
        var first = grid.header().cell(firstColumn(grid));
        if (grid.districts().isOpen()
                && !first.isEmpty()
                && grid.cells(first.column())
                        .allMatch(cell -> FigureReader.isBlank(cell) || FigureReader.isFigure(cell))) {
            throw grid.problems()
                    .fatal(
                            first.location(),
                            "no column names the districts: " + first.quoted() + " holds only figures",
                            "Start each row with its district, under the heading \"district\".");
        }
        return first.column();
    }

    /** The first column that holds anything and is not headed as one of figures. */
    private static int firstColumn(HeadedTable grid) {
        var header = grid.header();
        return IntStream.range(0, header.width())
                .filter(column -> !grid.parties().knows(header.text(column))
                        && !grid.districts().knows(header.text(column)))
                .filter(column -> !EnumSet.of(Heading.OTHER, Heading.SEATS, Heading.TOTAL)
                        .contains(Heading.of(header.text(column))))
                .filter(column -> grid.cells(column).anyMatch(cell -> !cell.isEmpty()))
                .findFirst()
                .orElseThrow(() -> grid.problems()
                        .fatal(
                                header.location(),
                                "no column names the districts",
                                "Start each row with its district, under the heading \"district\"."));
    }

    /** Whether a row or column holds what we read. One that is left out is reported, unless it plainly has no votes. */
    private static boolean isRead(
            HeadedTable grid, Cell label, LabelMatcher labels, boolean ofDistricts, Stream<Cell> cells) {
        var heading = labels.heading(label);
        var filled = cells.filter(cell -> !FigureReader.isBlank(cell)).toList();
        if (heading == Heading.TOTAL || labels.knows(label.text())) {
            return true;
        }
        if (heading == Heading.SEATS || heading == Heading.BLANK_VOTES) {
            return !ofDistricts;
        }
        if (filled.isEmpty()) {
            return heading == Heading.NONE && !label.isEmpty() && ofDistricts;
        }
        if (heading == Heading.NONE && !filled.stream().allMatch(VoteLayouts::isWords)) {
            return true;
        }
        if (heading == Heading.NONE && ofDistricts && !label.isEmpty()) {
            return true;
        }
        if (labels.isOpen() || heading == Heading.NONE) {
            leaveOut(grid, label, labels);
        }
        return false;
    }

    private static void leaveOut(HeadedTable grid, Cell label, LabelMatcher labels) {
        var what = label.isEmpty() ? "a column or row of text" : label.quoted();
        grid.problems()
                .warning(
                        label.location(),
                        what + " is not taken for a " + labels.noun() + ", and is left out",
                        "If it is one, give it figures and a name that is no heading.");
    }

    private static boolean isWords(Cell cell) {
        // A spreadsheet's error, such as #REF!, stands in the place of a figure.
        return cell.kind() == Cell.Kind.TEXT
                && !cell.text().startsWith("#")
                && cell.text().chars().filter(Character::isLetter).count()
                        > cell.text().chars().filter(Character::isDigit).count();
    }
}
