package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problem.Location;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.text.English;

/** Gathers a table's figures by district and party: it sums municipalities and refuses duplicates. */
final class VoteCollector {
    static final String SEATS_OF_DISTRICT =
            "\"seats\" are those of the whole district. If the column holds each list's seats, head it \"seats won\".";
    private static final String OTHER_PARTIES =
            "(others?|ubrige|andere|sonstige|diverse|autres|divers|altri|altre)(parties|lists|parteien|listen|partis|listes|partiti|liste)?";

    private static final class DistrictFigures {
        final Location at;
        final Map<String, TableFigure> votes = new LinkedHashMap<>();
        final Map<String, TableFigure> won = new LinkedHashMap<>();
        final MunicipalitySums municipalities = new MunicipalitySums();

        @Nullable
        TableFigure seats;

        DistrictFigures(Location at) {
            this.at = at;
        }
    }

    private final HeadedTable table;
    private final Problems problems;
    private final FigureReader figures;
    private final boolean repeated;
    private final Set<String> parties = new LinkedHashSet<>();
    private final Map<String, DistrictFigures> districts = new LinkedHashMap<>();
    private final Map<StatedTotals.Scope, Cell> seen = new HashMap<>();
    private final StatedTotals totals = new StatedTotals();
    private final StatedTotals seatTotals = new StatedTotals();

    /** @param repeated whether a list's votes stand on the row of each of its candidates */
    VoteCollector(HeadedTable table, List<Cell> votes, boolean repeated) {
        this.table = table;
        this.problems = table.problems();
        this.figures = new FigureReader(votes, problems);
        this.repeated = repeated;
    }

    static Problems.Stop tooManyCells(HeadedTable table) {
        return table.problems()
                .fatal(
                        table.header().location(),
                        "the table has more than the limit of " + Limits.CELLS + " cells for votes",
                        "Check that the table's headings name the right columns.");
    }

    void add(Cell districtLabel, Cell circleLabel, Cell partyLabel, Cell figure) {
        var partyHeading = table.parties().heading(partyLabel);
        boolean allCircles = !circleLabel.isEmpty() && Heading.of(circleLabel.text()) == Heading.TOTAL;
        boolean total = allCircles
                || partyHeading == Heading.TOTAL
                || table.districts().heading(districtLabel) == Heading.TOTAL;
        boolean blank = partyHeading == Heading.BLANK_VOTES;
        var district = table.districts().idOrAll(districtLabel, total);
        var party = blank ? Optional.of(StatedTotals.ALL) : table.parties().idOrAll(partyLabel, total);
        var count = FigureReader.isBlank(figure) ? Optional.<TableFigure>empty() : figures.read(figure);
        if (district.isEmpty() || party.isEmpty()) {
            return;
        }
        var scope =
                new StatedTotals.Scope(district.get(), allCircles ? StatedTotals.ALL : circleLabel.text(), party.get());
        if (blank) {
            count.filter(c -> !total).ifPresent(c -> totals.addBlank(scope, c.value()));
        } else if (total) {
            count.ifPresent(c -> totals.state(scope, c));
        } else if (isFirst(scope, districtLabel, partyLabel, figure)) {
            addList(scope, districtLabel, circleLabel, count);
        }
    }

    private boolean isFirst(StatedTotals.Scope scope, Cell district, Cell party, Cell figure) {
        var first = seen.putIfAbsent(scope, figure);
        if (first == null || (repeated && (first.text().equals(figure.text()) || figure.isEmpty()))) {
            return first == null;
        }
        boolean inOneRow = first.row() == figure.row();
        var rowLabel = district.row() == figure.row() ? district : party;
        var columnLabel = district.row() == figure.row() ? party : district;
        boolean isLong = district.row() == party.row();
        var again = isLong ? figure : inOneRow ? columnLabel : rowLabel;
        var what = isLong
                ? "the list of " + party.quoted() + " in " + district.quoted()
                : (again.equals(party) ? "the party " : "the district ") + again.quoted();
        problems.error(
                again.location(),
                what
                        + (repeated ? " has other party votes" : " is given twice")
                        + (inOneRow ? "" : "; see line " + first.row().line()),
                "Keep one. To have municipalities added up, name them in a column \"municipality\".");
        return false;
    }

    private void addList(StatedTotals.Scope scope, Cell district, Cell circle, Optional<TableFigure> count) {
        var collected = districts.computeIfAbsent(scope.district(), id -> new DistrictFigures(district.location()));
        parties.add(scope.party());
        if ((long) districts.size() * parties.size() > Limits.CELLS) {
            throw tooManyCells(table);
        }
        if (circle.column() >= 0) {
            collected.municipalities.add(circle, scope.party(), count);
        }
        if (count.isPresent()) {
            totals.add(scope, count.get().value());
            collected.votes.merge(
                    scope.party(),
                    count.get(),
                    (a, b) -> new TableFigure(StatedTotals.sum(a.value(), b.value()), a.at()));
        }
    }

    void addSeats(Cell district, Cell figure) {
        var count = FigureReader.isBlank(figure) ? Optional.<TableFigure>empty() : figures.read(figure);
        count.ifPresent(
                seats -> table.districts().idOrAll(district, false).ifPresent(id -> addSeats(id, district, seats)));
    }

    private void addSeats(String id, Cell district, TableFigure seats) {
        var scope = new StatedTotals.Scope(id, StatedTotals.ALL, StatedTotals.ALL);
        if (id.equals(StatedTotals.ALL)) {
            seatTotals.state(scope, seats);
            return;
        }
        var collected = districts.computeIfAbsent(id, same -> new DistrictFigures(district.location()));
        if (collected.seats == null) {
            collected.seats = seats;
            seatTotals.add(scope, seats.value());
        } else if (collected.seats.value() != seats.value()) {
            problems.error(
                    seats.at(),
                    district.quoted() + " has " + seats.value() + " seats here and " + collected.seats.value()
                            + " in line " + collected.seats.at().line(),
                    SEATS_OF_DISTRICT);
        }
    }

    void addWon(Cell district, Cell party, Cell figure) {
        if (FigureReader.isBlank(figure) || party.isEmpty() || table.parties().heading(party) != Heading.NONE) {
            return;
        }
        var count = figures.read(figure);
        var collected = table.districts().idOrAll(district, true).map(districts::get);
        var id = table.parties().id(party);
        if (count.isPresent() && collected.isPresent() && id.isPresent()) {
            collected.get().won.putIfAbsent(id.get(), count.get());
        }
    }

    VoteTable toVoteTable() {
        problems.stopAtErrors();
        if (parties.isEmpty()) {
            throw problems.fatal(
                    table.header().location(),
                    "the table holds no party's votes",
                    "Give each party a column, or use the headings \"district,party,votes\".");
        }
        var rows = new ArrayList<VoteTable.Row>();
        districts.forEach((id, collected) -> {
            collected.municipalities.check(problems);
            collected.votes.values().forEach(count -> StatedTotals.checkLimit(count.value(), count.at(), problems));
            rows.add(new VoteTable.Row(id, collected.at, collected.seats, collected.votes, collected.won));
        });
        totals.check(problems);
        seatTotals.check(problems);
        if (table.districts().takesAnyLabel()) {
            HiddenTotals.amongRows(rows, "districts", problems);
            HiddenTotals.amongParties(rows, parties, problems);
            parties.forEach(this::warnIfNotOneParty);
        }
        return new VoteTable(List.copyOf(parties), rows);
    }

    /** Warns of a column that probably holds several small lists, or an earlier election's votes: it could win seats. */
    private void warnIfNotOneParty(String party) {
        var withoutYear = party.replaceFirst(" \\(?(19|20)[0-9]{2}\\)?$", "");
        boolean earlier = !withoutYear.equals(party) && parties.contains(withoutYear);
        if (earlier || Heading.bare(party).matches(OTHER_PARTIES)) {
            problems.warning(
                    table.header().location(),
                    English.quoted(party) + " is read as one party, which competes for seats",
                    earlier
                            ? "If these are the votes of another election, remove them."
                            : "If it stands for several lists, give each its own votes.");
        }
    }
}
