package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.Ballots;

/** A district's rows, while a table is read. */
final class CollectedDistrict {
    final String id;
    final Location at;
    /** By the municipality's id. The empty id is the district as a whole. */
    final Map<String, CollectedPlace> places = new LinkedHashMap<>();

    final Map<String, TableFigure> won = new LinkedHashMap<>();
    /** The municipality from whose rows each party's seats are taken, since every municipality repeats them. */
    final Map<String, String> wonIn = new HashMap<>();

    @Nullable
    TableFigure seats;

    CollectedDistrict(String id, Location at) {
        this.id = id;
        this.at = at;
    }

    /** Sums the municipalities, and reports any that would make the sum too high or too low. */
    VoteTable.Row toRow(TableRequest request, Problems problems) {
        var municipalities = new LinkedHashMap<>(places);
        var whole = municipalities.remove("");
        if (whole != null && !whole.votes.isEmpty() && !municipalities.isEmpty()) {
            problems.error(
                    whole.at,
                    "this row names no municipality, although others of its district do",
                    "Name it. If the row is the district's total, write \"Total\" there.");
        }
        var votes = new LinkedHashMap<String, TableFigure>();
        places.values()
                .forEach(place -> place.votes.forEach((party, figure) -> CollectedPlace.add(votes, party, figure)));
        votes.values().forEach(sum -> StatedTotals.checkLimit(sum.value(), sum.at(), problems));
        HiddenTotals.amongPlaces(
                municipalities.values().stream().map(CollectedPlace::summary).toList(),
                "municipalities of its district",
                problems);
        var rows = new ArrayList<VoteTable.MunicipalityRow>();
        municipalities.forEach((key, place) -> rows.add(municipality(key, place, votes.keySet(), request, problems)));
        return new VoteTable.Row(
                id, at, seats, votes, won, whole == null ? Ballots.UNKNOWN : Heading.ballots(whole.turnout), rows);
    }

    private VoteTable.MunicipalityRow municipality(
            String key, CollectedPlace place, Set<String> lists, TableRequest request, Problems problems) {
        if (Math.max(key.length(), place.name.length()) > Limits.ID_LENGTH) {
            problems.error(
                    place.at, "this municipality's name is too long", "Use up to " + Limits.ID_LENGTH + " characters.");
        }
        var name = place.name.isEmpty() ? key : place.name;
        var turnout = Heading.ballots(place.turnout);
        if (place.votes.isEmpty()) {
            return new VoteTable.MunicipalityRow(key, name, place.at, Map.of(), turnout.beforeCount());
        }
        var missing = lists.stream()
                .filter(party -> !place.votes.containsKey(party))
                .map(English::quoted)
                .toList();
        if (!missing.isEmpty() && request.recipe().zeros() != TableRecipe.Zeros.COUNTED) {
            problems.warning(
                    place.at,
                    "the municipality " + English.quoted(name) + " has no figure for " + English.all(missing)
                            + ", unlike others in " + English.quoted(id),
                    "It is taken as 0 votes. Look for a missing row or cell. If the table leaves out zeros, add "
                            + request.howToSet("zeros", "counted") + ".");
        }
        var votes = new LinkedHashMap<String, Long>();
        lists.forEach(party -> votes.put(
                party, place.votes.containsKey(party) ? place.votes.get(party).value() : 0));
        return new VoteTable.MunicipalityRow(key, name, place.at, votes, turnout);
    }
}
