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
    private static final int MOST_LABEL_CELLS = 10 * (Limits.DISTRICTS + Limits.PARTIES);

    private VoteLayouts() {}

    static VoteTable read(HeadedTable table) {
        table.checkFiguresHaveHeadings();
        boolean isLong =
                table.has(Heading.VOTES) || table.has(Heading.PARTY_VOTES) || table.has(Heading.CANDIDATE_VOTES);
        return isLong || hasOnlyTotals(table) ? readLong(table) : readWide(table);
    }

    /** Whether each row names a district and a party, and no column but one such as "Total" could hold their votes. */
    private static boolean hasOnlyTotals(HeadedTable table) {
        return (table.has(Heading.DISTRICT) || table.has(Heading.CIRCLE))
                && table.has(Heading.PARTY)
                && table.has(Heading.TOTAL)
                && table.header().filled().stream()
                        .filter(head -> table.parties().heading(head) == Heading.NONE)
                        .noneMatch(head -> table.cells(head.column()).anyMatch(FigureReader::isFigure));
    }

    private static VoteTable readLong(HeadedTable table) {
        int district = table.labelColumn(table.districts(), Heading.DISTRICT, Heading.CIRCLE);
        int party = table.labelColumn(table.parties(), Heading.PARTY);
        table.require(district, "\"district\"", LONG);
        table.require(party, "\"party\"", LONG);
        boolean byCandidate = CandidateTableReader.hasCandidateColumn(table);
        boolean partial = byCandidate || table.has(Heading.ADDITIONAL_VOTES) || table.has(Heading.CANDIDATE_VOTES);
        boolean summed = !byCandidate && table.has(Heading.TOTAL) && (partial || !table.has(Heading.VOTES));
        if (partial && !summed && !table.has(Heading.PARTY_VOTES)) {
            throw table.problems()
                    .fatal(
                            table.header().location(),
                            "the table gives candidates' votes, but a list's party votes also include its additional"
                                    + " votes",
                            "Add a column \"party votes\" with each list's total, or give the lists a table of their"
                                    + " own. A column that names the lists needs the heading \"party\".");
        }
        int votes = table.column(Heading.PARTY_VOTES, summed ? Heading.TOTAL : Heading.VOTES);
        int circle = table.circleColumn();
        int seats = table.column(Heading.SEATS);
        int won = table.column(Heading.SEATS_WON);
        var collector = new VoteCollector(table, table.cells(votes).toList(), byCandidate);
        for (var row : table.body()) {
            var heading = table.parties().heading(row.cell(party));
            if (heading == Heading.SEATS) {
                collector.addSeats(row.cell(district), row.cell(votes));
            } else if (heading == Heading.OTHER) {
                leaveOut(table, row.cell(party), table.parties());
            } else {
                collector.add(row.cell(district), row.cell(circle), row.cell(party), row.cell(votes));
            }
            collector.addSeats(row.cell(district), row.cell(seats));
            collector.addWon(row.cell(district), row.cell(party), row.cell(won));
        }
        if (seats >= 0 && circle < 0 && !byCandidate) {
            checkSeats(table, district, party, seats);
        }
        return collector.toVoteTable();
    }

    /** A district's seats stand on one of its rows or on all. On some, they are what the lists have won. */
    private static void checkSeats(HeadedTable table, int district, int party, int seats) {
        var byDistrict = table.body().stream()
                .filter(row -> table.parties().heading(row.cell(party)) == Heading.NONE)
                .collect(Collectors.groupingBy(row -> row.text(district), LinkedHashMap::new, Collectors.toList()));
        byDistrict.forEach((name, rows) -> {
            var blank = rows.stream()
                    .map(row -> row.cell(seats))
                    .filter(FigureReader::isBlank)
                    .toList();
            if (!blank.isEmpty() && rows.size() - blank.size() > 1) {
                table.problems()
                        .error(
                                blank.get(0).location(),
                                English.quoted(name) + " has seats beside some of its lists, but not beside this one",
                                VoteCollector.SEATS_OF_DISTRICT);
            }
        });
    }

    private static VoteTable readWide(HeadedTable table) {
        if ((long) table.body().size() * table.header().width() > Limits.CELLS + MOST_LABEL_CELLS) {
            throw VoteCollector.tooManyCells(table);
        }
        boolean transposed = isTransposed(table);
        var down = transposed ? table.parties() : table.districts();
        var across = transposed ? table.districts() : table.parties();
        int labels = labelColumn(table, transposed);
        int circle = transposed ? -1 : table.circleColumn();
        var columns = IntStream.range(0, table.header().width())
                .filter(column -> column != labels && column != circle)
                .mapToObj(table.header()::cell)
                .filter(head -> isRead(table, head, across, transposed, table.cells(head.column())))
                .toList();
        var rows = table.body().stream()
                .filter(row -> isRead(table, row.cell(labels), down, !transposed, cells(row, columns)))
                .toList();

        var votes = rows.stream()
                .filter(row -> down.heading(row.cell(labels)) != Heading.SEATS)
                .flatMap(row -> cells(row, columns));
        var seatColumns = table.columns(Heading.SEATS);
        var collector = new VoteCollector(
                table,
                votes.filter(cell -> !seatColumns.contains(cell.column())).toList(),
                false);
        for (var row : rows) {
            for (var head : columns) {
                var district = transposed ? head : row.cell(labels);
                var party = transposed ? row.cell(labels) : head;
                if (table.parties().heading(party) == Heading.SEATS) {
                    collector.addSeats(district, row.cell(head.column()));
                } else {
                    collector.add(district, row.cell(circle), party, row.cell(head.column()));
                }
            }
        }
        return collector.toVoteTable();
    }

    private static Stream<Cell> cells(Row row, List<Cell> columns) {
        return columns.stream().map(head -> row.cell(head.column()));
    }

    /** Known ids decide; else the heading of the labels; else the place of the seats. */
    private static boolean isTransposed(HeadedTable table) {
        var heads = table.header().filled().stream().map(Cell::text).toList();
        int first = firstColumn(table);
        long upright = heads.stream().filter(table.parties()::knows).count() + table.known(table.districts(), first);
        long turned = heads.stream().filter(table.districts()::knows).count() + table.known(table.parties(), first);
        boolean districtsDown = table.has(Heading.DISTRICT) || table.has(Heading.CIRCLE);
        boolean headed = districtsDown || table.has(Heading.PARTY);
        // Where both have ids such as 1, 2 and 3, each way fits, and counting them would be a guess.
        if (upright == 0 != (turned == 0)) {
            return turned > 0;
        }
        if (headed) {
            return !districtsDown;
        }
        boolean seatsRow = table.cells(first).anyMatch(cell -> Heading.of(cell.text()) == Heading.SEATS);
        if (upright == 0 && seatsRow != table.has(Heading.SEATS)) {
            return seatsRow;
        }
        if (Math.min(upright, turned) * 2 < Math.max(upright, turned)) {
            return turned > upright;
        }
        throw table.problems()
                .fatal(
                        table.header().location(),
                        "the table does not say whether its rows are districts or parties",
                        "Head the column of names with \"district\" or \"party\". A long table needs the headings \""
                                + LONG + "\".");
    }

    private static int labelColumn(HeadedTable table, boolean transposed) {
        int headed = transposed
                ? table.labelColumn(table.parties(), Heading.PARTY)
                : table.labelColumn(table.districts(), Heading.DISTRICT, Heading.CIRCLE);
        if (headed >= 0) {
            return headed;
        }
        var first = table.header().cell(firstColumn(table));
        if (table.districts().takesAnyLabel()
                && !first.isEmpty()
                && table.cells(first.column())
                        .allMatch(cell -> FigureReader.isBlank(cell) || FigureReader.isFigure(cell))) {
            throw table.problems()
                    .fatal(
                            first.location(),
                            "no column names the districts: " + first.quoted() + " holds only figures",
                            "Start each row with its district, under the heading \"district\".");
        }
        return first.column();
    }

    /** The first column that holds anything and is not headed as one of figures. */
    private static int firstColumn(HeadedTable table) {
        var header = table.header();
        return IntStream.range(0, header.width())
                .filter(column -> !table.parties().knows(header.text(column))
                        && !table.districts().knows(header.text(column)))
                .filter(column -> !EnumSet.of(Heading.OTHER, Heading.SEATS, Heading.TOTAL)
                        .contains(Heading.of(header.text(column))))
                .filter(column -> table.cells(column).anyMatch(cell -> !cell.isEmpty()))
                .findFirst()
                .orElseThrow(() -> table.problems()
                        .fatal(
                                header.location(),
                                "no column names the districts",
                                "Start each row with its district, under the heading \"district\"."));
    }

    /** Whether a row or column holds what we read. One that is left out is reported, unless it plainly has no votes. */
    private static boolean isRead(
            HeadedTable table, Cell label, LabelMatcher labels, boolean ofDistricts, Stream<Cell> cells) {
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
        if (labels.takesAnyLabel() || heading == Heading.NONE) {
            leaveOut(table, label, labels);
        }
        return false;
    }

    private static void leaveOut(HeadedTable table, Cell label, LabelMatcher labels) {
        var what = label.isEmpty() ? "a column or row of text" : label.quoted();
        table.problems()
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
