package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.election.District;
import org.seatproof.election.FigureChange;
import org.seatproof.election.Municipality;

/** The numbers of one district under keys that hold from one state of its election to the next. */
final class StepFigures {
    /** Empty parts do not apply: with only a party, it is the list's votes in the whole district. */
    private record VoteKey(String party, String municipality, String candidate) {}

    /** A number that was stated and now differs; {@code after} is null if it is gone. */
    record ChangedFigure(String what, long before, @Nullable Long after) {
        boolean falls() {
            return after != null && after < before;
        }

        String sentence() {
            return what
                    + (after == null
                            ? " are gone"
                            : (falls() ? " fall" : " rise") + " from " + before + " to " + after);
        }
    }

    private StepFigures() {}

    /** The votes of lists, of lists in municipalities, and of candidates. */
    static List<ChangedFigure> changedVotes(District before, District after) {
        var now = votes(after);
        var names = before.municipalities().stream().collect(Collectors.toMap(Municipality::id, Municipality::name));
        var changed = new ArrayList<ChangedFigure>();
        votes(before).forEach((key, was) -> {
            if (!was.equals(now.get(key))) {
                var place =
                        names.getOrDefault(key.municipality(), before.name()).in("en");
                var whose = (key.candidate().isEmpty() ? "" : English.quoted(key.candidate()) + " of ")
                        + English.quoted(key.party());
                changed.add(
                        new ChangedFigure("the votes of " + whose + " in " + English.quoted(place), was, now.get(key)));
            }
        });
        return changed;
    }

    private static Map<VoteKey, Long> votes(District district) {
        var votes = new LinkedHashMap<VoteKey, Long>();
        // Not in the order of the file, so that the same change has the same token wherever it is read from.
        var lists = new TreeMap<>(district.lists());
        lists.forEach((party, list) -> {
            if (!district.hasNotBegun()) {
                votes.put(new VoteKey(party, "", ""), list.votes());
                Stream.concat(list.candidates().stream(), list.alternates().stream())
                        .forEach(one -> votes.put(new VoteKey(party, "", visible(one.name())), one.votes()));
            }
        });
        for (var municipality : district.municipalities()) {
            if (municipality.counted()) {
                new TreeMap<>(municipality.votes())
                        .forEach((party, count) -> votes.put(new VoteKey(party, municipality.id(), ""), count));
                new TreeMap<>(municipality.candidateVotes()).forEach((party, counts) -> {
                    var candidates =
                            lists.getOrDefault(party, District.PartyList.of(0)).candidates();
                    for (int i = 0; i < Math.min(counts.size(), candidates.size()); i++) {
                        votes.put(
                                new VoteKey(
                                        party,
                                        municipality.id(),
                                        visible(candidates.get(i).name())),
                                counts.get(i));
                    }
                });
            }
        }
        return votes;
    }

    /** The electorate, the ballots, and how the lists' votes came about. */
    static List<ChangedFigure> changedBallots(District before, District after) {
        return FigureChange.between(before, after).stream()
                .map(it -> new ChangedFigure(it.describe(before.name()), it.before(), it.after()))
                .toList();
    }

    /** Releases differ in which invisible characters they drop from a name. */
    static String visible(String name) {
        return name.chars().allMatch(c -> c < 128) ? name : name.replaceAll("\\p{Cf}", "");
    }
}
