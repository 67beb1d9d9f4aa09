package org.seatproof.site.view;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.Result;
import org.seatproof.proof.ProvedResult;

/** The lists' gains and losses, in the districts that the previous election had too. */
final class SeatChanges {
    private final Map<String, Map<String, Integer>> seatsBefore = new HashMap<>();
    private final Map<String, List<String>> predecessors = new HashMap<>();
    private final Map<String, NamedLink> partiesBefore = new HashMap<>();

    SeatChanges(ProvedResult now, @Nullable ElectedBody previous) {
        if (previous != null && now.result().stage() == Result.Stage.LISTS) {
            var before = BodyTotals.asHeld(previous);
            if (before.isSettled()) {
                addUpFormerDistricts(now.election().districts(), before.seatsByDistrict());
                now.election().parties().forEach(party -> predecessors.put(party.id(), before.predecessors(party)));
                NamedLinks.ofParties(before.parties(), false).all().forEach(tag -> partiesBefore.put(tag.id(), tag));
            }
        }
    }

    /** A district is compared only if all that it is made of is known, and no other has a part of that. */
    private void addUpFormerDistricts(List<District> districts, Map<String, Map<String, Integer>> earlier) {
        var successors = new HashMap<String, Integer>();
        districts.forEach(district -> district.previousIds().forEach(id -> successors.merge(id, 1, Integer::sum)));
        for (var district : districts) {
            var ids = district.previousIds();
            if (ids.stream().allMatch(id -> earlier.containsKey(id) && Objects.equals(successors.get(id), 1))) {
                var seats = new LinkedHashMap<String, Integer>();
                ids.forEach(id -> earlier.getOrDefault(id, Map.of())
                        .forEach((party, held) -> seats.merge(party, held, Integer::sum)));
                seatsBefore.put(district.id(), seats);
            }
        }
    }

    /** Null if the district cannot be compared. */
    @Nullable
    Integer of(Result.Cell list) {
        return seatsBefore.containsKey(list.district()) ? list.seats() - held(list.district(), list.party()) : null;
    }

    /** The seats that a party's predecessors held in a district; 0 if it cannot be compared. */
    int held(String district, String party) {
        var seats = seatsBefore.getOrDefault(district, Map.of());
        return predecessors.getOrDefault(party, List.of()).stream()
                .mapToInt(id -> seats.getOrDefault(id, 0))
                .sum();
    }

    /** The seats that the district had; null if it cannot be compared. */
    @Nullable
    Integer magnitude(String district) {
        var seats = seatsBefore.get(district);
        return seats == null
                ? null
                : seats.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The previous election's parties that held seats in the district, and have no successor among its lists. */
    List<SeatAmount> departedFrom(District district) {
        var succeeded = district.lists().keySet().stream()
                .flatMap(party -> predecessors.getOrDefault(party, List.of()).stream())
                .collect(Collectors.toSet());
        return seatsBefore.getOrDefault(district.id(), Map.of()).entrySet().stream()
                .filter(held -> held.getValue() > 0 && !succeeded.contains(held.getKey()))
                .map(held -> new SeatAmount(Objects.requireNonNull(partiesBefore.get(held.getKey())), -held.getValue()))
                .toList();
    }
}
