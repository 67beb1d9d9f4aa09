package org.seatproof.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.Problems;
import org.seatproof.election.CandidateDetail;
import org.seatproof.election.District;
import org.seatproof.election.Municipality;
import org.seatproof.election.Party;
import org.seatproof.election.Text;
import org.seatproof.exchange.delivery.CandidateDetails;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.DeliveredList;

/** Makes a district of one contest. Its counting circles become municipalities, and those that are counted are summed. */
final class CircleSums {
    private final Contest contest;
    private final ImportOptions options;
    private final Problems problems;

    /** The keys of each party's lists. Only a what-if study has several. */
    private final Map<String, List<String>> listKeys = new LinkedHashMap<>();

    /** The keys of each party's candidates, in the order of the ballot. */
    private final Map<String, List<String>> candidateKeys = new LinkedHashMap<>();

    private final List<ImportedElection.Stated> stated = new ArrayList<>();
    private final District district;

    CircleSums(Contest contest, Text name, int seats, ListGrouping grouping, Problems problems) {
        this.contest = contest;
        this.options = grouping.options();
        this.problems = problems;
        var id = name.in("");
        boolean byMunicipality = !contest.circles.isEmpty() && !contest.circles.containsKey("");
        var keysByParty = new HashMap<String, List<String>>();
        contest.lists.forEach((key, list) -> keysByParty
                .computeIfAbsent(grouping.partyOf().get(list), none -> new ArrayList<>())
                .add(key));
        var lists = new LinkedHashMap<String, District.PartyList>();
        for (var party : grouping.parties()) {
            var keys = keysByParty.get(party.id());
            if (keys != null && (byMunicipality || !contest.counted.isEmpty())) {
                listKeys.put(party.id(), keys);
                lists.put(party.id(), partyList(id, party, keys));
            }
        }
        var summed = District.of(id).with(copy -> {
            copy.name = name;
            copy.seats = seats;
            copy.lists = lists;
            copy.ballots =
                    copy.ballots.withElectorate(contest.electorate != null ? contest.electorate : electorateOfAll());
            copy.ballots = copy.ballots.withCast(sumIfComplete(Contest.Counted::ballots));
            copy.progress = contest.counted.isEmpty() ? new District.Progress(0, 1) : null;
        });
        district = byMunicipality
                ? summed.summedFrom(contest.circles.keySet().stream()
                        .map(this::municipality)
                        .toList())
                : summed;
    }

    District district() {
        return district;
    }

    List<ImportedElection.Stated> stated() {
        return stated;
    }

    private DeliveredList list(String key) {
        return Objects.requireNonNull(contest.lists.get(key));
    }

    private District.PartyList partyList(String district, Party party, List<String> keys) {
        keys.forEach(this::checkHasResults);
        var candidates = candidates(keys);
        if (!candidates.isEmpty() && contest.candidateTotals.isEmpty()) {
            candidateKeys.put(party.id(), List.copyOf(candidates.keySet()));
        }
        long seats = keys.stream()
                .mapToLong(key -> Objects.requireNonNullElse(list(key).seats, 0L))
                .sum();
        // Before the seats are worked out, systems write 0 for every list.
        boolean statesSeats = contest.lists.values().stream().anyMatch(list -> list.seats != null && list.seats > 0);
        boolean statesElected = !contest.elected.isEmpty() && !candidates.isEmpty();
        if (!options.whatIf() && !contest.counted.isEmpty() && (statesSeats || statesElected)) {
            var elected = candidates.entrySet().stream()
                    .filter(candidate -> contest.elected.contains(candidate.getKey()))
                    .map(candidate -> candidate.getValue().name())
                    .toList();
            stated.add(new ImportedElection.Stated(
                    district, party.id(), statesSeats ? seats : null, statesElected ? elected : null));
        }
        var number = keys.size() == 1 ? list(keys.get(0)).number : "";
        return District.PartyList.of(sum(circle -> votes(circle, keys)), List.copyOf(candidates.values()))
                .with(copy -> {
                    copy.number = number.isEmpty() || number.equals(party.number()) ? null : number;
                    copy.actual = options.whatIf() && statesSeats ? (int) Math.min(seats, Limits.SEATS + 1L) : null;
                });
    }

    private static long votes(Contest.Counted circle, List<String> lists) {
        return lists.stream()
                .mapToLong(key -> circle.votes().getOrDefault(key, 0L))
                .reduce(0, (one, other) -> Math.min(one + other, Limits.VOTES + 1));
    }

    private void checkHasResults(String key) {
        contest.counted.forEach((circle, result) -> {
            if (!result.votes().containsKey(key)) {
                problems.warning(
                        result.at(),
                        English.quoted(list(key).name) + " has no result in "
                                + English.quoted(contest.circles.getOrDefault(circle, circle)) + ", which is counted",
                        "It is taken to have no votes there. Check that the export is complete.");
            }
        });
    }

    /** By their keys. None if the counted circles have no candidates' votes, since all would seem to tie. */
    private Map<String, District.Candidate> candidates(List<String> keys) {
        var candidates = new LinkedHashMap<String, District.Candidate>();
        if (contest.candidateTotals.isEmpty()
                && !contest.counted.isEmpty()
                && contest.counted.values().stream()
                        .allMatch(circle -> circle.candidateVotes().isEmpty())) {
            return candidates;
        }
        var names = new HashSet<String>();
        for (var list : keys.stream().map(this::list).toList()) {
            list.candidates.forEach((key, typed) -> {
                var name = uniqueName(typed, names, list);
                var candidate = District.Candidate.of(name, candidateVotes(key, name, list));
                var details = list.details.get(key);
                // Ids may repeat from list to list.
                candidates.put(
                        key, details == null || keys.size() > 1 ? candidate : withDetails(candidate, details, list));
            });
        }
        return candidates;
    }

    /** The election file is published, so it gets only the details that the user asked for. */
    private District.Candidate withDetails(District.Candidate candidate, CandidateDetails details, DeliveredList list) {
        if (details.id() != null) {
            DeliveryConversion.checkLength(details.id(), list.at, problems);
        }
        return CandidateDetail.keepOnly(options.candidateDetails(), candidate.with(copy -> {
            copy.id = details.id();
            copy.incumbent = details.incumbent();
            copy.birthYear = details.birthYear();
            copy.residence = details.residence();
            copy.occupation = details.occupation();
        }));
    }

    private long candidateVotes(String key, String name, DeliveredList list) {
        if (!contest.candidateTotals.isEmpty()) {
            return contest.candidateTotals.getOrDefault(key, 0L);
        }
        if (contest.counted.values().stream()
                .anyMatch(circle -> !circle.candidateVotes().containsKey(key))) {
            problems.warning(
                    list.at,
                    "the candidate " + English.quoted(name) + " has no result in a counted circle of "
                            + contest.label(),
                    "It is taken as no votes there. Check that the export is complete.");
        }
        return sum(circle -> circle.candidateVotes().getOrDefault(key, 0L));
    }

    private String uniqueName(String name, Set<String> taken, DeliveredList list) {
        var unique = name;
        for (int place = taken.size() + 1; !taken.add(unique); place++) {
            unique = name + " (" + place + ")";
        }
        if (!unique.equals(name)) {
            problems.warning(
                    list.at,
                    "two candidates on this list are called " + English.quoted(name),
                    "The later one is written " + English.quoted(unique) + ". Tell them apart as the ballot does.");
        }
        DeliveryConversion.checkLength(unique, list.at, problems);
        return unique;
    }

    private Municipality municipality(String key) {
        DeliveryConversion.checkLength(key, contest.at, problems);
        var result = contest.counted.get(key);
        var votes = new LinkedHashMap<String, Long>();
        listKeys.forEach((party, lists) -> votes.put(party, result == null ? 0 : votes(result, lists)));
        var place = Municipality.of(key).with(copy -> {
            copy.name = Text.of(contest.circles.getOrDefault(key, key));
            copy.counted = result != null;
            copy.ballots = copy.ballots.withElectorate(contest.awaitedElectorates.get(key));
            copy.votes = votes;
        });
        return result == null ? place : withFigures(place, result);
    }

    private Municipality withFigures(Municipality place, Contest.Counted result) {
        var candidateVotes = new LinkedHashMap<String, List<Long>>();
        candidateKeys.forEach((party, keys) -> candidateVotes.put(
                party,
                keys.stream()
                        .map(key -> result.candidateVotes().getOrDefault(key, 0L))
                        .toList()));
        // Where there are votes, a 0 for the electorate or the ballots means that the figure was not entered.
        boolean anyVote = result.votes().values().stream().anyMatch(votes -> votes > 0);
        boolean ballotsEntered = !(anyVote && Objects.equals(result.ballots(), 0L));
        return place.with(copy -> {
            copy.ballots = copy.ballots.withElectorate(
                    anyVote && Objects.equals(result.electorate(), 0L) ? null : result.electorate());
            copy.ballots = copy.ballots.withCast(ballotsEntered ? result.ballots() : null);
            copy.ballots = copy.ballots.withBlank(ballotsEntered ? result.blankBallots() : null);
            copy.ballots = copy.ballots.withInvalid(ballotsEntered ? result.invalidBallots() : null);
            copy.candidateVotes = candidateVotes;
        });
    }

    /** Null unless every circle is counted. With municipalities, {@link District#summedFrom} also knows the others'. */
    private @Nullable Long electorateOfAll() {
        return contest.counted.size() < contest.circles.size() ? null : sumIfComplete(Contest.Counted::electorate);
    }

    /** Null unless every counted circle states the figure. */
    private @Nullable Long sumIfComplete(Function<Contest.Counted, @Nullable Long> figure) {
        if (contest.counted.values().stream().anyMatch(circle -> figure.apply(circle) == null)) {
            return null;
        }
        long total = sum(circle -> Objects.requireNonNull(figure.apply(circle)));
        return total == 0 ? null : total;
    }

    private long sum(ToLongFunction<Contest.Counted> figure) {
        long sum = 0;
        for (var circle : contest.counted.values()) {
            sum += figure.applyAsLong(circle);
            if (sum > Limits.VOTES) {
                throw problems.fatal(circle.at(), "the votes add up to more than the limit of 10^15", "Check them.");
            }
        }
        return sum;
    }
}
