package org.seatproof.input.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.OtherSeats;
import org.seatproof.election.Party;
import org.seatproof.election.Result;

/** Puts together the election that a results.json is the result of. */
final class RestatedElection {
    private RestatedElection() {}

    static Election election(JsonValue root, Result result) {
        var lists = new HashMap<String, Map<String, District.PartyList>>();
        for (var cell : result.cells()) {
            var ballot = cell.candidates().stream()
                    .sorted(Comparator.comparingInt(Result.Standing::position))
                    .map(standing -> new District.Candidate(standing.name(), standing.votes()))
                    .toList();
            lists.computeIfAbsent(cell.district(), district -> new LinkedHashMap<>())
                    .put(cell.party(), new District.PartyList(cell.votes(), ballot));
        }
        boolean byPopulation = result.magnitudes() != null;
        boolean seatsGiven = result.seatsGiven() && result.stage() != Result.Stage.VOTES;
        return new Election(
                root.get("id").string(),
                ResultsHeaderReader.about(root),
                result.rules(),
                root.get("parties").list(line -> party(line, seatsGiven)),
                root.get("districts").list(line -> district(line, byPopulation, lists)),
                byPopulation ? result.size() : null,
                null,
                List.of(),
                result.waived(),
                root.get("otherSeats").list(RestatedElection::otherSeats));
    }

    private static Party party(JsonValue line, boolean seatsGiven) {
        var color = line.optional("color", value -> {
            value.need(value.string().matches("#[0-9a-f]{6}"), "a colour such as #c8102e");
            return value.string();
        });
        return new Party(
                line.get("id").string(),
                line.get("name").text(),
                color,
                seatsGiven ? line.get("seats").seats() : null,
                List.of());
    }

    private static District district(
            JsonValue line, boolean byPopulation, Map<String, Map<String, District.PartyList>> lists) {
        var id = line.get("id").string();
        return new District(
                id,
                line.get("name").text(),
                byPopulation ? null : line.get("seats").seats(),
                byPopulation
                        ? Long.valueOf(line.get("population").count())
                        : line.optional("population", JsonValue::count),
                lists.getOrDefault(id, Map.of()),
                line.optional("electorate", JsonValue::count),
                line.optional("ballots", JsonValue::count),
                line.optional("progress", RestatedElection::progress),
                List.of());
    }

    private static District.Progress progress(JsonValue progress) {
        int counted = progress.get("counted").ordinal();
        int circles = progress.get("circles").ordinal();
        progress.get("counted").need(counted < circles, "less than \"circles\"");
        return new District.Progress(counted, circles);
    }

    private static OtherSeats otherSeats(JsonValue line) {
        var byParty = new LinkedHashMap<String, Integer>();
        line.get("parties").object().forEach((party, seats) -> byParty.put(party, seats.seats()));
        int seats = line.get("seats").seats();
        long held = byParty.values().stream().mapToLong(Integer::longValue).sum();
        line.get("seats").need(held <= seats, "at least the " + held + " that its parties hold");
        return new OtherSeats(line.get("name").text(), seats, byParty);
    }
}
