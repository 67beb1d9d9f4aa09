package org.seatproof.election;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.seatproof.election.District.PartyList;
import org.seatproof.election.District.Progress;

/** Adds up a district's municipalities, for {@link District#summedFrom}. */
final class MunicipalityTotals {
    private MunicipalityTotals() {}

    static District apply(District district, List<Municipality> all) {
        if (all.isEmpty()) {
            return district.with(copy -> copy.municipalities = all);
        }
        var counted = all.stream().filter(Municipality::counted).toList();
        var lists = new LinkedHashMap<>(district.lists());
        all.forEach(place -> place.votes().keySet().forEach(party -> lists.putIfAbsent(party, PartyList.of(0))));
        lists.replaceAll((party, list) -> summed(party, list, counted));
        return district.with(copy -> {
            copy.municipalities = all;
            copy.lists = lists;
            copy.ballots =
                    ballots(counted).withElectorate(ballots(all).electorate()).orElse(copy.ballots);
            copy.progress = counted.size() == all.size() ? null : new Progress(counted.size(), all.size());
        });
    }

    private static PartyList summed(String party, PartyList list, List<Municipality> counted) {
        var candidates = new ArrayList<>(list.candidates());
        var perPlace = counted.stream()
                .map(place -> place.candidateVotes().getOrDefault(party, List.of()))
                .toList();
        if (!perPlace.isEmpty() && perPlace.stream().allMatch(votes -> votes.size() == candidates.size())) {
            for (int index = 0; index < candidates.size(); index++) {
                int position = index;
                long total = perPlace.stream()
                        .mapToLong(votes -> votes.get(position))
                        .reduce(0, Math::addExact);
                candidates.set(index, candidates.get(index).with(copy -> copy.votes = total));
            }
        }
        return list.with(copy -> {
            copy.votes = counted.stream()
                    .mapToLong(place -> place.votes().getOrDefault(party, 0L))
                    .reduce(0, Math::addExact);
            copy.candidates = candidates;
            copy.figures = ListFigures.sum(
                            counted.stream().map(place -> place.figures(party)).toList())
                    .orElse(copy.figures);
        });
    }

    private static Ballots ballots(List<Municipality> places) {
        return Ballots.sum(places.stream().map(Municipality::ballots).toList());
    }
}
