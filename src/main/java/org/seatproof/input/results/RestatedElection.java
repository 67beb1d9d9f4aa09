package org.seatproof.input.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.District.PartyList;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.OtherSeats;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.resultsjson.ResultsFile;
import org.seatproof.resultsjson.ResultsFile.CandidateJson;
import org.seatproof.resultsjson.ResultsFile.CellJson;
import org.seatproof.resultsjson.ResultsFile.DistrictJson;
import org.seatproof.resultsjson.ResultsFile.OtherSeatsJson;
import org.seatproof.resultsjson.ResultsFile.PartyJson;
import org.seatproof.resultsjson.ResultsFile.ProgressJson;

/** Puts together the election that a results.json is the result of. */
final class RestatedElection {
    private final ResultsFile json;
    private final Map<String, Map<String, PartyList>> listsByDistrict = new HashMap<>();

    private RestatedElection(ResultsFile json) {
        this.json = json;
        for (var cell : json.cells()) {
            listsByDistrict
                    .computeIfAbsent(cell.district(), district -> new LinkedHashMap<>())
                    .put(cell.party(), list(cell));
        }
    }

    static Election of(ResultsFile json, JsonPlace root, Result result) {
        var lines = new RestatedElection(json);
        return Election.of(json.id(), about(json)).with(election -> {
            election.rules = result.rules();
            election.parties = root.at("parties").each(json.parties(), lines::party);
            election.districts = root.at("districts").each(json.districts(), lines::district);
            election.size = json.magnitudes() != null ? json.seats() : null;
            election.waived = json.waived();
            election.lots = lotsWon(result);
            election.divisors = result.publishedDivisors() ? divisors(result) : null;
            election.otherSeats = root.at("otherSeats").each(json.otherSeats(), RestatedElection::otherSeats);
        });
    }

    /** Every winner is named, also a list that other lots have settled. */
    private static List<Election.Lot> lotsWon(Result result) {
        var lots = new ArrayList<Election.Lot>();
        BiConsumer<Result.@Nullable Tie, Election.Lot> addIfWon = (tie, lot) -> {
            if (tie == Result.Tie.WON) {
                lots.add(lot);
            }
        };
        result.districts().forEach(line -> addIfWon.accept(line.tie(), new Election.Lot(line.id(), null, null)));
        result.parties().forEach(line -> addIfWon.accept(line.tie(), new Election.Lot(null, line.id(), null)));
        for (var cell : result.cells()) {
            addIfWon.accept(cell.tie(), new Election.Lot(cell.district(), cell.party(), null));
            for (var one : cell.candidates()) {
                addIfWon.accept(one.tie(), new Election.Lot(cell.district(), cell.party(), one.name()));
            }
        }
        return lots;
    }

    private static Election.PublishedDivisors divisors(Result result) {
        var districts = new LinkedHashMap<String, Divisor>();
        var parties = new LinkedHashMap<String, Divisor>();
        result.districts().forEach(line -> districts.compute(line.id(), (id, none) -> line.divisor()));
        result.parties().forEach(line -> parties.compute(line.id(), (id, none) -> line.divisor()));
        return new Election.PublishedDivisors(null, districts, parties);
    }

    private static ElectionInfo about(ResultsFile json) {
        return ElectionInfo.of(json.title(), json.date()).with(about -> {
            about.status = json.status();
            about.kind = json.kind();
            about.countedAt = json.countedAt();
            about.source = json.source();
            about.sourceUrl = json.sourceUrl();
            about.legalBasis = json.legalBasis();
            about.corrections = json.corrections().stream()
                    .map(line -> ElectionInfo.Correction.of(line.date(), line.note()))
                    .toList();
        });
    }

    private Party party(PartyJson line, JsonPlace place) {
        place.at("color")
                .need(line.color() == null || line.color().matches("#[0-9a-f]{6}"), "a colour such as #c8102e");
        return Party.of(line.id()).with(party -> {
            party.name = line.name();
            party.color = line.color();
            // While only votes are known, the file says that the seats were given but not how many.
            party.seats = json.partySeatsGiven() ? Objects.requireNonNullElse(line.seats(), 0) : null;
        });
    }

    private District district(DistrictJson line, JsonPlace place) {
        boolean byPopulation = json.magnitudes() != null;
        return District.of(line.id()).with(district -> {
            district.name = line.name();
            district.seats = byPopulation ? null : line.seats();
            district.population = byPopulation ? place.at("population").required(line.population()) : line.population();
            district.lists = listsByDistrict.getOrDefault(line.id(), Map.of());
            district.electorate = line.electorate();
            district.ballots = line.ballots();
            district.progress = line.progress() == null ? null : progress(line.progress(), place.at("progress"));
        });
    }

    private static PartyList list(CellJson cell) {
        var ballot = Objects.requireNonNullElse(cell.candidates(), List.<CandidateJson>of()).stream()
                .sorted(Comparator.comparingInt(CandidateJson::position))
                .map(line -> Candidate.of(line.name(), line.votes()))
                .toList();
        return PartyList.of(cell.votes(), ballot);
    }

    private static District.Progress progress(ProgressJson progress, JsonPlace place) {
        place.at("circles").need(progress.circles() <= Integer.MAX_VALUE, "at most " + Integer.MAX_VALUE);
        place.at("counted").need(progress.counted() < progress.circles(), "less than \"circles\"");
        return new District.Progress((int) progress.counted(), (int) progress.circles());
    }

    private static OtherSeats otherSeats(OtherSeatsJson line, JsonPlace place) {
        long held =
                line.parties().values().stream().mapToLong(Integer::longValue).sum();
        place.at("seats").need(held <= line.seats(), "at least the " + held + " that its parties hold");
        return OtherSeats.of(line.name(), line.seats(), line.parties());
    }
}
