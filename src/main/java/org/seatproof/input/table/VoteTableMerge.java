package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.seatproof.base.English;
import org.seatproof.base.Problems;
import org.seatproof.election.Ballots;
import org.seatproof.input.table.sheet.Cell;

/** Joins the tables of one election: those of votes, each with its own districts, and those of seats and electorates. */
final class VoteTableMerge {
    private final Problems problems;
    private final Set<String> parties = new LinkedHashSet<>();
    private final Map<String, String> partyNames = new HashMap<>();
    private final Map<String, VoteTable.Row> districts = new LinkedHashMap<>();
    private int listsAddedUp;

    VoteTableMerge(Problems problems) {
        this.problems = problems;
    }

    VoteTable table() {
        problems.stopAtErrors();
        return new VoteTable(List.copyOf(parties), List.copyOf(districts.values()), partyNames, listsAddedUp);
    }

    void addVotes(VoteTable table) {
        parties.addAll(table.parties());
        table.partyNames().forEach(partyNames::putIfAbsent);
        listsAddedUp += table.listsAddedUp();
        for (var row : table.rows()) {
            var first = districts.putIfAbsent(row.district(), row);
            if (first != null) {
                problems.error(
                        row.at(),
                        "the district " + English.quoted(row.district()) + " is also in "
                                + first.at().file(),
                        "Give each district's votes once.");
            }
        }
    }

    /** A place that has no row of votes is not counted yet. */
    void addPlaces(List<VoteTable.Row> rows) {
        var bySpelling = new HashMap<String, String>();
        districts.keySet().forEach(id -> bySpelling.put(Cell.spelling(id), id));
        for (var row : rows) {
            var id = districts.containsKey(row.district())
                    ? row.district()
                    : bySpelling.getOrDefault(Cell.spelling(row.district()), row.district());
            districts.merge(id, row, this::completed);
        }
    }

    private VoteTable.Row completed(VoteTable.Row votes, VoteTable.Row places) {
        var seats = votes.seats();
        var stated = places.seats();
        if (seats != null && stated != null && seats.value() != stated.value()) {
            problems.error(
                    stated.at(),
                    English.quoted(votes.district()) + " has " + stated.value() + " seats here, but " + seats.value()
                            + " in " + seats.at().file() + ":" + seats.at().line(),
                    "Correct one of the two.");
        }
        var turnout = votes.turnout().orElse(places.turnout());
        var municipalities = new ArrayList<>(votes.municipalities());
        if (municipalities.isEmpty() && !votes.votes().isEmpty()) {
            turnout = turnout.orElse(Ballots.sum(places.municipalities().stream()
                    .map(VoteTable.MunicipalityRow::turnout)
                    .toList()));
        } else {
            addMunicipalities(municipalities, places.municipalities());
        }
        return new VoteTable.Row(
                votes.district(),
                votes.at(),
                seats != null ? seats : stated,
                votes.votes(),
                votes.won(),
                turnout,
                municipalities);
    }

    private static void addMunicipalities(List<VoteTable.MunicipalityRow> known, List<VoteTable.MunicipalityRow> more) {
        var ids = new HashMap<String, Integer>();
        var names = new HashMap<String, Integer>();
        for (int i = 0; i < known.size(); i++) {
            ids.put(known.get(i).id(), i);
            names.put(Cell.spelling(known.get(i).name()), i);
        }
        for (var place : more) {
            var index = ids.getOrDefault(place.id(), names.get(Cell.spelling(place.name())));
            if (index == null) {
                known.add(place);
            } else {
                var own = known.get(index);
                known.set(
                        index,
                        new VoteTable.MunicipalityRow(
                                own.id(),
                                own.name(),
                                own.at(),
                                own.votes(),
                                own.turnout().orElse(place.turnout())));
            }
        }
    }
}
