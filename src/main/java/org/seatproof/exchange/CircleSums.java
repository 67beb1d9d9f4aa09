package org.seatproof.exchange;

import java.util.ArrayList;
import java.util.Collection;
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
import org.seatproof.election.District;
import org.seatproof.election.Text;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.DeliveredList;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problems;
import org.seatproof.text.English;

/** Sums one contest's counted circles into a district. A circle that is not counted adds nothing, not even a zero. */
final class CircleSums {
    private final Contest contest;
    private final Problems problems;
    private final Collection<Contest.Counted> counted;
    private final Map<String, District.PartyList> lists = new LinkedHashMap<>();
    private final List<ImportedElection.Stated> stated = new ArrayList<>();
    private final District district;

    CircleSums(Contest contest, Text name, int seats, ListGrouping grouping, Problems problems) {
        this.contest = contest;
        this.problems = problems;
        this.counted = contest.counted.values();
        var id = name.in("");
        var byParty = new HashMap<String, Map.Entry<String, DeliveredList>>();
        contest.lists.entrySet().forEach(list -> byParty.put(grouping.partyOf().get(list.getValue()), list));
        for (var party : grouping.parties()) {
            var list = byParty.get(party.id());
            if (list != null && !counted.isEmpty()) {
                addList(id, party.id(), list.getKey(), list.getValue());
            }
        }
        int circles = Math.max(1, contest.circles.size());
        var progress = counted.size() < circles ? new District.Progress(counted.size(), circles) : null;
        district = District.of(id).with(copy -> {
            copy.name = name;
            copy.seats = seats;
            copy.lists = lists;
            copy.electorate = sumIfComplete(Contest.Counted::electorate);
            copy.ballots = sumIfComplete(Contest.Counted::ballots);
            copy.progress = progress;
        });
    }

    District district() {
        return district;
    }

    List<ImportedElection.Stated> stated() {
        return stated;
    }

    private void addList(String district, String party, String key, DeliveredList delivered) {
        contest.counted.forEach((circle, result) -> {
            if (!result.votes().containsKey(key)) {
                problems.warning(
                        result.at(),
                        English.quoted(delivered.name) + " has no result in "
                                + English.quoted(contest.circles.getOrDefault(circle, circle)) + ", which is counted",
                        "It is taken to have no votes there. Check that the export is complete.");
            }
        });
        var candidates = new ArrayList<District.Candidate>();
        var elected = new ArrayList<String>();
        var names = new HashSet<String>();
        // Without their votes, all candidates would seem to tie.
        if (counted.stream().anyMatch(circle -> !circle.candidateVotes().isEmpty())) {
            delivered.candidates.forEach((candidate, typed) -> {
                var name = uniqueName(typed, names, delivered);
                candidates.add(District.Candidate.of(name, candidateVotes(candidate, name, delivered)));
                if (contest.elected.contains(candidate)) {
                    elected.add(name);
                }
            });
        }
        lists.put(party, District.PartyList.of(sum(circle -> circle.votes().getOrDefault(key, 0L)), candidates));
        // Before the seats are worked out, systems write 0 for every list.
        boolean statesSeats = contest.lists.values().stream().anyMatch(list -> list.seats != null && list.seats > 0);
        boolean statesElected = !contest.elected.isEmpty() && !candidates.isEmpty();
        if (statesSeats || statesElected) {
            var seats = statesSeats ? Objects.requireNonNullElse(delivered.seats, 0L) : null;
            stated.add(new ImportedElection.Stated(district, party, seats, statesElected ? elected : null));
        }
    }

    private long candidateVotes(String key, String name, DeliveredList delivered) {
        if (counted.stream().anyMatch(circle -> !circle.candidateVotes().containsKey(key))) {
            problems.warning(
                    delivered.at,
                    "the candidate " + English.quoted(name) + " has no result in a counted circle of "
                            + contest.label(),
                    "It is taken as no votes there. Check that the export is complete.");
        }
        return sum(circle -> circle.candidateVotes().getOrDefault(key, 0L));
    }

    private String uniqueName(String name, Set<String> taken, DeliveredList delivered) {
        var unique = name;
        for (int place = taken.size() + 1; !taken.add(unique); place++) {
            unique = name + " (" + place + ")";
        }
        if (!unique.equals(name)) {
            problems.warning(
                    delivered.at,
                    "two candidates on this list are called " + English.quoted(name),
                    "The later one is written " + English.quoted(unique) + ". Tell them apart as the ballot does.");
        }
        DeliveryConversion.checkLength(unique, delivered.at, problems);
        return unique;
    }

    /** Null unless every counted circle states the figure. */
    private @Nullable Long sumIfComplete(Function<Contest.Counted, @Nullable Long> figure) {
        if (counted.isEmpty() || counted.stream().anyMatch(circle -> figure.apply(circle) == null)) {
            return null;
        }
        long total = sum(circle -> Objects.requireNonNull(figure.apply(circle)));
        return total == 0 ? null : total;
    }

    private long sum(ToLongFunction<Contest.Counted> figure) {
        long sum = 0;
        for (var circle : counted) {
            sum += figure.applyAsLong(circle);
            if (sum > Limits.VOTES) {
                throw problems.fatal(circle.at(), "the votes add up to more than the limit of 10^15", "Check them.");
            }
        }
        return sum;
    }
}
