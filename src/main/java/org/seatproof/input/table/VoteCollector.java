package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.NonPartyLabels;
import org.seatproof.base.Problems;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Row;

/** Gathers a table's figures by district, municipality and party, and refuses duplicates. */
final class VoteCollector {
    private static final int MOST_PLACES_NAMED = 8;

    private final HeadedTable table;
    private final TableRequest request;
    private final Problems problems;
    private final FigureReader figures;
    private final boolean repeated;
    private final int circleNames;
    private final int circleIds;
    private final Set<String> parties = new LinkedHashSet<>();
    private final Map<String, String> partyNames = new HashMap<>();
    private final Map<String, CollectedDistrict> districts = new LinkedHashMap<>();
    private final Map<StatedTotals.Scope, Cell> seen = new HashMap<>();
    private final Set<Heading> droppedTurnout = EnumSet.noneOf(Heading.class);
    private final StatedTotals totals = new StatedTotals();
    private final StatedTotals seatTotals = new StatedTotals();
    private final Map<String, Heading> circleHeadings = new HashMap<>();
    private int listsAddedUp;

    /**
     * @param repeated whether a list's votes stand on the row of each of its candidates
     * @param districtsDown whether each row is about one place, and so may name a municipality
     */
    VoteCollector(HeadedTable table, List<Cell> votes, boolean repeated, boolean districtsDown) {
        this.table = table;
        this.request = table.request();
        this.problems = table.problems();
        this.figures = new FigureReader(votes, problems);
        this.repeated = repeated;
        circleNames = districtsDown ? table.circleColumn() : -1;
        circleIds = districtsDown ? table.circleIdColumn() : -1;
    }

    static Problems.Stop tooManyCells(HeadedTable table) {
        return table.problems()
                .fatal(
                        table.header().location(),
                        "the table has more than the limit of " + Limits.CELLS + " cells for votes",
                        "Check that the table's headings name the right columns.");
    }

    /** A row or column that the labels mark as a total, or as votes for nobody, is checked and not counted. */
    void add(Cell districtLabel, Cell partyLabel, Cell figure) {
        var partyHeading = table.parties().heading(partyLabel);
        boolean allCircles = isTotalOfCircles(figure.row());
        boolean total = allCircles
                || partyHeading == Heading.TOTAL
                || table.districts().heading(districtLabel) == Heading.TOTAL;
        boolean forNobody = partyHeading == Heading.BLANK_VOTES || partyHeading == Heading.NO_PARTY;
        var district = table.districts().idOrAll(districtLabel, total);
        var party = forNobody ? Optional.of(StatedTotals.ALL) : table.parties().idOrAll(partyLabel, total);
        var count = FigureReader.isBlank(figure) ? Optional.<TableFigure>empty() : figures.read(figure);
        if (district.isEmpty() || party.isEmpty()) {
            return;
        }
        var scope = new StatedTotals.Scope(
                district.get(), allCircles ? StatedTotals.ALL : circleOf(figure.row()), party.get());
        if (forNobody) {
            count.filter(c -> !total).ifPresent(c -> totals.addBlank(scope, c.value()));
        } else if (total) {
            count.ifPresent(c -> totals.state(scope, c));
        } else if (isNewList(scope, districtLabel, partyLabel, figure)) {
            addList(scope, place(scope.district(), districtLabel, figure.row()), count);
        }
    }

    private boolean isTotalOfCircles(Row row) {
        return circleHeadings.computeIfAbsent(row.text(circleNames), Heading::of) == Heading.TOTAL;
    }

    private String circleOf(Row row) {
        return row.text(circleIds).isEmpty() ? row.text(circleNames) : row.text(circleIds);
    }

    private CollectedDistrict district(String id, Cell label) {
        return districts.computeIfAbsent(id, same -> new CollectedDistrict(id, label.location()));
    }

    private CollectedPlace place(String district, Cell districtLabel, Row row) {
        return district(district, districtLabel)
                .places
                .computeIfAbsent(
                        circleOf(row),
                        circle -> new CollectedPlace(circle.isEmpty() ? districtLabel : row.cell(circleNames)));
    }

    private boolean isNewList(StatedTotals.Scope scope, Cell district, Cell party, Cell figure) {
        var first = seen.putIfAbsent(scope, figure);
        if (first == null || (repeated && (first.text().equals(figure.text()) || figure.isEmpty()))) {
            return first == null;
        }
        boolean inOneRow = first.row() == figure.row();
        var rowLabel = district.row() == figure.row() ? district : party;
        var columnLabel = district.row() == figure.row() ? party : district;
        boolean isLong = district.row() == party.row();
        if (isLong && request.study() && !repeated) {
            listsAddedUp++;
            return true;
        }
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

    private void addList(StatedTotals.Scope scope, CollectedPlace place, Optional<TableFigure> count) {
        parties.add(scope.party());
        if ((long) districts.size() * parties.size() > Limits.CELLS) {
            throw tooManyCells(table);
        }
        count.ifPresent(figure -> {
            totals.add(scope, figure.value());
            CollectedPlace.add(place.votes, scope.party(), figure);
        });
    }

    /** A figure beside the votes that cannot be read, or contradicts itself, is left out everywhere, with a warning. */
    void addTurnout(Cell districtLabel, Heading kind, Cell figure) {
        if (figure.column() < 0
                || droppedTurnout.contains(kind)
                || districtLabel.isEmpty()
                || isTotalOfCircles(figure.row())
                || table.districts().heading(districtLabel) == Heading.TOTAL) {
            return;
        }
        var place = table.districts().id(districtLabel).map(id -> place(id, districtLabel, figure.row()));
        if (place.isEmpty() || FigureReader.isBlank(figure)) {
            return;
        }
        var value = figures.peek(figure);
        var earlier = value.map(count -> place.get().turnout.putIfAbsent(kind, count));
        if (value.isEmpty() || (earlier.isPresent() && !earlier.equals(value))) {
            droppedTurnout.add(kind);
            problems.warning(
                    figure.location(),
                    (value.isEmpty()
                                    ? figure.quoted() + " is not plainly a count"
                                    : English.quoted(place.get().name) + " has " + value.get() + " here and "
                                            + earlier.orElseThrow() + " above")
                            + ", so the " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " of all places "
                            + (kind == Heading.ELECTORATE ? "is" : "are") + " left out",
                    "Give each place one figure, in digits, on one of its rows or on all.");
        }
    }

    /** Adds the figures of turnout that stand in their own columns. */
    void addTurnoutColumns(int districtColumn) {
        for (var kind : Heading.values()) {
            int column = kind.isTurnout() ? table.optionalColumn(kind) : -1;
            if (column >= 0) {
                table.body().forEach(row -> addTurnout(row.cell(districtColumn), kind, row.cell(column)));
            }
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
        var collected = district(id, district);
        if (collected.seats == null) {
            collected.seats = seats;
            seatTotals.add(scope, seats.value());
        } else if (collected.seats.value() != seats.value()) {
            throw problems.fatal(
                    seats.at(),
                    district.quoted() + " has " + seats.value() + " seats here and " + collected.seats.value()
                            + " in line " + collected.seats.at().line(),
                    seatsOfDistrict(table));
        }
    }

    static String seatsOfDistrict(HeadedTable table) {
        return "\"seats\" are those of the whole district. If the column holds each list's seats, head it \"seats won\""
                + table.columns(Heading.SEATS).stream()
                        .findFirst()
                        .map(column -> ", or add "
                                + table.request()
                                        .howToName(
                                                ColumnRole.SEATS_WON,
                                                table.header().text(column)))
                        .orElse("")
                + ".";
    }

    void addWon(Cell district, Cell party, Cell figure) {
        if (FigureReader.isBlank(figure) || party.isEmpty() || table.parties().heading(party) != Heading.NONE) {
            return;
        }
        var count = figures.read(figure);
        var collected = table.districts().idOrAll(district, true).map(districts::get);
        var id = table.parties().id(party);
        if (count.isPresent() && collected.isPresent() && id.isPresent()) {
            var circle = circleOf(figure.row());
            var first = collected.get().wonIn.putIfAbsent(id.get(), circle);
            if (first == null || (first.equals(circle) && !repeated)) {
                CollectedPlace.add(collected.get().won, id.get(), count.get());
            }
        }
    }

    void addPartyName(Cell party, Cell name) {
        if (!name.isEmpty() && !party.isEmpty() && table.parties().heading(party) == Heading.NONE) {
            table.parties().id(party).ifPresent(id -> partyNames.putIfAbsent(id, name.text()));
        }
    }

    VoteTable toVoteTable() {
        problems.stopAtErrors();
        if (parties.isEmpty()) {
            throw LayoutHelp.refuse(table, "the table holds no party's votes");
        }
        applyZeros();
        var rows = toRows();
        totals.check(problems);
        if (table.districts().takesAnyLabel()) {
            HiddenTotals.amongPlaces(rows.stream().map(VoteCollector::summary).toList(), "districts", problems);
            HiddenTotals.amongParties(rows, parties, problems);
            parties.stream()
                    .filter(party -> !request.confirmedParties().contains(party))
                    .forEach(this::warnIfNotOneParty);
        }
        return new VoteTable(List.copyOf(parties), rows, partyNames, listsAddedUp);
    }

    List<VoteTable.Row> toRows() {
        seatTotals.check(problems);
        places().forEach(place -> place.turnout.keySet().removeAll(droppedTurnout));
        return districts.values().stream()
                .map(district -> district.toRow(request, problems))
                .toList();
    }

    private Stream<CollectedPlace> places() {
        return districts.values().stream().flatMap(district -> district.places.values().stream());
    }

    private static HiddenTotals.PlaceVotes summary(VoteTable.Row row) {
        return HiddenTotals.PlaceVotes.of(row.district(), row.at(), row.votes());
    }

    /** Systems deliver zeros for a place that has not reported, but a small place may really have no votes. */
    private void applyZeros() {
        var zeros = districts.values().stream()
                .filter(district -> district.seats == null || district.seats.value() > 0)
                .flatMap(district -> district.places.entrySet().stream())
                // An election file says itself whether a whole district is counted.
                .filter(place -> request.onCommandLine() || !place.getKey().isEmpty())
                .map(Map.Entry::getValue)
                .filter(CollectedPlace::hasOnlyZeros)
                .toList();
        if (request.recipe().zeros() == TableRecipe.Zeros.UNCOUNTED) {
            zeros.forEach(place -> place.votes.clear());
        } else if (request.recipe().zeros() == null && !zeros.isEmpty()) {
            var names = zeros.stream()
                    .limit(MOST_PLACES_NAMED)
                    .map(place -> English.quoted(place.name))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (zeros.size() > names.size()) {
                names.add((zeros.size() - names.size()) + " more");
            }
            problems.warning(
                    zeros.get(0).at,
                    English.all(names) + (zeros.size() == 1 ? " has" : " have")
                            + " only zeros, which are taken as the result there",
                    "If nobody voted there, confirm it with " + request.howToSet("zeros", "counted")
                            + ". If the count is still awaited, add " + request.howToSet("zeros", "uncounted") + ".");
        }
    }

    /** Warns of a label that probably holds several small lists, or an earlier election's votes: it could win seats. */
    private void warnIfNotOneParty(String party) {
        var withoutYear = party.replaceFirst(" \\(?(19|20)[0-9]{2}\\)?$", "");
        boolean earlier = !withoutYear.equals(party) && parties.contains(withoutYear);
        if (earlier || (NonPartyLabels.isForOthers(party) && !request.study())) {
            problems.warning(
                    table.header().location(),
                    English.quoted(party) + " is read as one party, which competes for seats",
                    (earlier
                                    ? "If these are the votes of another election, remove them."
                                    : "If it stands for several lists, give each its own votes, or add "
                                            + request.howToSet("others", party) + ".")
                            + " If it is a party, confirm it with " + request.howToSet("party", party + "=" + party)
                            + ".");
        }
    }
}
