package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.District.Candidate;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Row;

/** Reads a table with one row for each candidate, or for each candidate and municipality. */
final class CandidateTableReader {

    /** A candidate's first row, and the votes in each municipality; null for a blank cell. */
    private record Entry(Candidate person, Location at, long position, Map<String, @Nullable Long> votes) {}

    private final HeadedTable table;
    private final Problems problems;
    private final int district;
    private final int party;
    private final int circle;
    private final int circleIds;
    private final CandidateColumns columns;
    private final int votes;
    private final int position;
    private final List<Integer> nameParts;
    private final FigureReader figures;
    private final Map<StatedTotals.Scope, Map<String, Entry>> lists = new LinkedHashMap<>();
    private final StatedTotals totals = new StatedTotals();
    private final Set<List<String>> names = new HashSet<>();
    private final Set<List<String>> countedPlaces = new HashSet<>();
    private int candidates;

    private CandidateTableReader(HeadedTable table) {
        this.table = table;
        problems = table.problems();
        district =
                table.require(table.labelColumn(table.districts(), Heading.DISTRICT, Heading.CIRCLE), "\"district\"");
        party = table.require(table.labelColumn(table.parties(), Heading.PARTY), "\"party\"");
        nameParts = nameParts(table);
        boolean namesVotes = table.request().recipe().names(ColumnRole.VOTES);
        votes = table.require(
                table.column(Heading.CANDIDATE_VOTES, Heading.VOTES, namesVotes ? Heading.PARTY_VOTES : Heading.VOTES),
                "\"votes\"");
        circle = table.circleColumn();
        circleIds = table.circleIdColumn();
        columns = new CandidateColumns(table);
        position = table.column(Heading.POSITION);
        figures = new FigureReader(table.cells(votes).toList(), problems);
    }

    static boolean hasCandidateColumn(HeadedTable table) {
        return table.has(Heading.CANDIDATE) || table.has(Heading.FAMILY_NAME);
    }

    static List<CandidateRow> read(HeadedTable table) {
        table.checkFiguresHaveHeadings();
        var list = new CandidateTableReader(table);
        table.body().forEach(list::add);
        return list.inBallotOrder();
    }

    /** "Name" is the family name beside "Vorname", and "nome" the first name beside "cognome". */
    private static List<Integer> nameParts(HeadedTable table) {
        int name = table.column(Heading.CANDIDATE);
        int first = table.column(Heading.FIRST_NAME);
        int family = table.column(Heading.FAMILY_NAME);
        table.require(Math.max(name, family), "\"candidate\"");
        return first >= 0 ? List.of(first, family >= 0 ? family : name) : List.of(name, family);
    }

    private void add(Row row) {
        var name = String.join(" ", nameParts.stream().map(row::text).toList()).strip();
        var heading = Heading.of(name);
        // A family name may be Somma or Sum, so only the bare word makes a total here.
        boolean total = (heading == Heading.TOTAL && !name.contains(" "))
                || table.districts().heading(row.cell(district)) == Heading.TOTAL
                || table.parties().heading(row.cell(party)) == Heading.TOTAL;
        boolean allCircles = Heading.of(row.text(circle)) == Heading.TOTAL;
        var districtId = table.districts().idOrAll(row.cell(district), total);
        var partyId = table.parties().idOrAll(row.cell(party), total);
        boolean blank = FigureReader.isBlank(row.cell(votes));
        var count = blank ? Optional.<TableFigure>empty() : figures.read(row.cell(votes));
        // One candidate's sum over the municipalities is what we work out ourselves.
        if (districtId.isEmpty()
                || partyId.isEmpty()
                || (count.isEmpty() && !blank)
                || (allCircles && !total && !name.isEmpty())) {
            return;
        }
        var scope = new StatedTotals.Scope(
                districtId.get(), allCircles ? StatedTotals.ALL : row.text(circle), partyId.get());
        if (total || allCircles) {
            count.ifPresent(stated -> totals.state(scope, stated));
            return;
        }
        count.ifPresent(figure -> {
            totals.add(scope, figure.value());
            countedPlaces.add(List.of(scope.district(), row.text(circleIds)));
        });
        if (heading != Heading.ADDITIONAL_VOTES) {
            addCandidate(
                    new StatedTotals.Scope(scope.district(), StatedTotals.ALL, scope.party()),
                    name,
                    count.map(TableFigure::value).orElse(null),
                    row);
        }
    }

    private void addCandidate(StatedTotals.Scope scope, String name, @Nullable Long count, Row row) {
        var at = row.cell(nameParts.stream().filter(i -> i >= 0).findFirst().orElseThrow())
                .location();
        var list = lists.computeIfAbsent(scope, none -> new LinkedHashMap<>());
        var key = columns.id(row).isEmpty() ? name : "\n" + columns.id(row);
        var earlier = list.get(key);
        if (name.isEmpty() || name.length() > Limits.ID_LENGTH) {
            problems.error(
                    at,
                    name.isEmpty() ? "this row names no candidate" : "this name is too long",
                    "Give every row a name of up to " + Limits.ID_LENGTH + " characters, or the label \"Total\".");
        } else if (earlier == null) {
            if (++candidates > Limits.CANDIDATES) {
                throw problems.fatal(
                        at,
                        "there are more candidates than the limit of " + Limits.CANDIDATES,
                        "Keep one election in a table.");
            }
            boolean namesake = !names.add(List.of(scope.district(), scope.party(), name));
            var person = columns.person(
                    namesake ? name + " (" + (key.equals(name) ? list.size() + 1 : columns.id(row)) + ")" : name, row);
            var entry = new Entry(person, at, positionOf(row), new LinkedHashMap<>());
            entry.votes().put(row.text(circleIds), count);
            list.put(key, entry);
        } else if (circle >= 0 && !earlier.votes().containsKey(row.text(circleIds))) {
            earlier.votes().put(row.text(circleIds), count);
        } else {
            problems.error(
                    at,
                    English.quoted(name) + " is on this list twice; see line "
                            + earlier.at().line(),
                    "Give someone who is printed twice one row with all votes. Tell two people apart, such as by an"
                            + " initial.");
        }
    }

    /** Swiss ballots number a candidate by list and place, as in 03.07. */
    private long positionOf(Row row) {
        var text = row.text(position);
        if (row.cell(position).kind() == Cell.Kind.TEXT && text.matches("[0-9]{1,2}[a-z]?\\.[0-9]{2}")) {
            return Long.parseLong(text.substring(text.length() - 2));
        }
        return position < 0
                ? candidates
                : figures.read(row.cell(position)).map(TableFigure::value).orElse(0L);
    }

    private List<CandidateRow> inBallotOrder() {
        problems.stopAtErrors();
        totals.check(problems);
        var rows = new ArrayList<CandidateRow>();
        lists.forEach((scope, list) -> {
            var byPosition = new TreeMap<Long, Entry>();
            for (var entry : list.values()) {
                var other = byPosition.putIfAbsent(entry.position(), entry);
                if (other != null) {
                    problems.error(
                            entry.at(),
                            "position " + entry.position() + " on this list is also that of "
                                    + English.quoted(other.person().name()),
                            "Number each list's candidates in the order of the ballot.");
                }
            }
            byPosition.values().forEach(entry -> rows.add(summed(scope, entry)));
        });
        return rows;
    }

    /** A municipality whose cells are blank for every candidate is not counted yet. Any other blank leaves no sum. */
    private CandidateRow summed(StatedTotals.Scope list, Entry entry) {
        var given = new LinkedHashMap<String, Long>();
        boolean gap = false;
        for (var place : entry.votes().entrySet()) {
            var count = place.getValue();
            if (count != null) {
                given.put(place.getKey(), count);
            }
            gap |= count == null && countedPlaces.contains(List.of(list.district(), place.getKey()));
        }
        long sum = given.values().stream().mapToLong(Long::longValue).reduce(0, StatedTotals::sum);
        StatedTotals.checkLimit(sum, entry.at(), problems);
        return new CandidateRow(
                list.district(),
                list.party(),
                entry.person(),
                gap || given.isEmpty() ? null : sum,
                given.containsKey("") ? Map.of() : given,
                entry.at());
    }
}
