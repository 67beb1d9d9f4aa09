package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.input.Limits;
import org.seatproof.input.Problem.Location;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Faults;

/** Gathers a table's figures by district and party: it sums municipalities, checks totals and refuses duplicates. */
final class Matrix {
    /** Stands for a total in place of an id, which is never empty. */
    private static final String ALL = "";
    /** Blank votes belong to no party, but a total may include them. No id has a control character. */
    private static final String BLANK = "\0";

    private record Key(String district, String circle, String party) {}

    private record Stated(Key key, Cell cell, long value) {}

    private static final class Line {
        final Location at;
        final Map<String, Count> votes = new LinkedHashMap<>();
        final Map<String, Count> won = new LinkedHashMap<>();
        /** The municipalities of which no figure has been seen. */
        final Map<String, Cell> silent = new LinkedHashMap<>();

        final Set<String> heard = new HashSet<>();

        @Nullable
        Count seats;

        Line(Location at) {
            this.at = at;
        }
    }

    private final Grid grid;
    private final Faults faults;
    private final Counts counts;
    private final boolean repeated;
    private final Set<String> parties = new LinkedHashSet<>();
    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final Map<Key, Cell> seen = new HashMap<>();
    private final Map<Key, Long> blanks = new HashMap<>();
    private final Map<Key, Long> circleSums = new HashMap<>();
    private final List<Stated> totals = new ArrayList<>();

    /** @param repeated whether a list's votes stand on the row of each of its candidates */
    Matrix(Grid grid, List<Cell> votes, boolean repeated) {
        this.grid = grid;
        this.faults = grid.faults();
        this.counts = new Counts(votes, faults);
        this.repeated = repeated;
    }

    static Faults.Stop tooManyCells(Grid grid) {
        return grid.faults()
                .refuse(
                        grid.header().location(),
                        "districts times parties are more than the limit of " + Limits.CELLS,
                        "Check that the table's headings name the right columns.");
    }

    void add(Cell districtLabel, Cell circleLabel, Cell partyLabel, Cell figure) {
        var districtHeading = grid.districts().heading(districtLabel);
        var partyHeading = grid.parties().heading(partyLabel);
        boolean wholeDistrict = !circleLabel.isEmpty() && Heading.of(circleLabel.text()) == Heading.TOTAL;
        boolean total = districtHeading == Heading.TOTAL || partyHeading == Heading.TOTAL || wholeDistrict;
        var district = districtHeading == Heading.TOTAL || (total && districtLabel.isEmpty())
                ? Optional.of(ALL)
                : grid.districts().id(districtLabel);
        var party = partyHeading == Heading.TOTAL || (total && partyLabel.isEmpty())
                ? Optional.of(ALL)
                : partyHeading == Heading.BLANK_VOTES
                        ? Optional.of(BLANK)
                        : grid.parties().id(partyLabel);
        var count = Counts.isBlank(figure) ? Optional.<Count>empty() : counts.read(figure);
        if (district.isEmpty() || party.isEmpty()) {
            return;
        }
        var key = new Key(district.get(), wholeDistrict ? ALL : circleLabel.text(), party.get());
        if (party.get().equals(BLANK)) {
            count.filter(c -> !total).ifPresent(c -> addToSums(blanks, key, c.value()));
        } else if (total) {
            count.ifPresent(c -> totals.add(new Stated(key, figure, c.value())));
        } else if (isFirst(key, districtLabel, partyLabel, figure)) {
            addList(key, districtLabel, circleLabel, count);
        }
    }

    private boolean isFirst(Key key, Cell district, Cell party, Cell figure) {
        var first = seen.putIfAbsent(key, figure);
        if (first == null || (repeated && (first.text().equals(figure.text()) || figure.isEmpty()))) {
            return first == null;
        }
        var again = district.row() == party.row()
                ? figure
                : first.row() == figure.row() == (district.row() == figure.row()) ? party : district;
        var what = again == figure
                ? "the list of " + party.quoted() + " in " + district.quoted()
                : (again == party ? "the party " : "the district ") + again.quoted();
        faults.error(
                again.location(),
                what
                        + (repeated ? " has other party votes" : " is given twice")
                        + (first.row() == figure.row()
                                ? ""
                                : "; see line " + first.row().line()),
                "Keep one. To have municipalities added up, name them in a column \"municipality\".");
        return false;
    }

    private void addList(Key key, Cell district, Cell circle, Optional<Count> count) {
        var line = lines.computeIfAbsent(key.district(), id -> new Line(district.location()));
        parties.add(key.party());
        if ((long) lines.size() * parties.size() > Limits.CELLS) {
            throw tooManyCells(grid);
        }
        if (circle.column() >= 0) {
            line.silent.putIfAbsent(key.circle(), circle);
            count.ifPresent(c -> {
                line.heard.add(key.circle());
                addToSums(circleSums, key, c.value());
            });
        }
        count.ifPresent(c -> line.votes.merge(key.party(), c, (a, b) -> new Count(sum(a.value(), b.value()), a.at())));
    }

    private static void addToSums(Map<Key, Long> sums, Key key, long value) {
        var keys = new HashSet<>(List.of(
                new Key(key.district(), key.circle(), ALL), new Key(key.district(), ALL, ALL), new Key(ALL, ALL, ALL)));
        keys.forEach(wider -> sums.merge(wider, value, Matrix::sum));
    }

    /** Stops short of overflow, far above any figure that a total could state. */
    private static long sum(long a, long b) {
        return Math.min(a + b, Long.MAX_VALUE / 2);
    }

    void addSeats(Cell district, Cell figure) {
        if (Counts.isBlank(figure) || grid.districts().heading(district) == Heading.TOTAL) {
            if (!Counts.isBlank(figure) && district.column() >= 0) {
                counts.read(figure).ifPresent(c -> totals.add(new Stated(new Key(ALL, ALL, BLANK), figure, c.value())));
            }
            return;
        }
        var count = counts.read(figure);
        grid.districts()
                .id(district)
                .ifPresent(id -> count.ifPresent(seats -> {
                    var line = lines.computeIfAbsent(id, same -> new Line(district.location()));
                    if (line.seats == null) {
                        line.seats = seats;
                    } else if (line.seats.value() != seats.value()) {
                        faults.error(
                                seats.at(),
                                district.quoted() + " has " + seats.value() + " seats here and " + line.seats.value()
                                        + " in line " + line.seats.at().line(),
                                "\"seats\" are those of the whole district. If the column holds each list's seats, head it"
                                        + " \"seats won\".");
                    }
                }));
    }

    void addWon(Cell district, Cell party, Cell figure) {
        if (!Counts.isBlank(figure)
                && grid.districts().heading(district) != Heading.TOTAL
                && grid.parties().heading(party) == Heading.NONE) {
            var count = counts.read(figure);
            grid.districts()
                    .id(district)
                    .map(lines::get)
                    .ifPresent(line -> grid.parties()
                            .id(party)
                            .ifPresent(id -> count.ifPresent(seats -> line.won.putIfAbsent(id, seats))));
        }
    }

    VoteTable table() {
        faults.stopAtErrors();
        if (parties.isEmpty()) {
            throw faults.refuse(
                    grid.header().location(),
                    "the table holds no party's votes",
                    "Give each party a column, or use the headings \"district,party,votes\".");
        }
        var rows = new ArrayList<VoteTable.Row>();
        lines.forEach((id, line) -> {
            checkCircles(line);
            rows.add(new VoteTable.Row(id, line.at, line.seats, line.votes, line.won));
        });
        var table = new VoteTable(List.copyOf(parties), rows);
        checkTotals(table);
        if (grid.districts().isOpen()) {
            HiddenTotals.report(table, faults);
        }
        return table;
    }

    private void checkCircles(Line line) {
        line.votes.values().stream()
                .filter(count -> count.value() > Limits.VOTES)
                .forEach(count ->
                        faults.error(count.at(), "this list's votes add up to more than 10^15", "Check them."));
        line.silent.keySet().removeAll(line.heard);
        if (!line.heard.isEmpty()) {
            line.silent
                    .values()
                    .forEach(circle -> faults.error(
                            circle.location(),
                            "the municipality " + circle.quoted() + " has no figures, so its district's sum is too low",
                            "If it is not counted yet, remove its rows and mark the district in the election file,"
                                    + " such as \"counted: 3/12\"."));
        }
    }

    private void checkTotals(VoteTable table) {
        if (totals.isEmpty()) {
            return;
        }
        var sums = new HashMap<Key, Long>();
        for (var row : table.rows()) {
            row.votes().forEach((party, count) -> {
                addToSums(sums, new Key(row.district(), ALL, party), count.value());
                sums.put(new Key(row.district(), ALL, party), count.value());
                sums.merge(new Key(ALL, ALL, party), count.value(), Matrix::sum);
            });
            sums.merge(
                    new Key(ALL, ALL, BLANK),
                    row.seats() == null ? 0 : row.seats().value(),
                    Matrix::sum);
        }
        sums.putAll(circleSums);
        for (var total : totals) {
            long sum = sums.getOrDefault(total.key(), 0L);
            if (total.value() != sum && total.value() != sum + blanks.getOrDefault(total.key(), 0L)) {
                faults.error(total.cell().location(), wrongTotal(total.cell(), total.value(), sum), CHECK_TOTAL);
            }
        }
    }

    static final String CHECK_TOTAL =
            "A figure or the total is mistyped, or a row is missing. Compare them with the source.";

    static String wrongTotal(Cell cell, long stated, long sum) {
        return "the total " + cell.text() + " is not the sum of its figures, which is " + sum + " ("
                + Math.abs(stated - sum) + (sum < stated ? " less)" : " more)");
    }
}
