package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Party;

/**
 * Lists whose votes look as if a digit had been added or dropped. A party's strength varies widely between districts, so a list
 * must lie far outside its party's range, and a factor of ten must bring it back. This only ever warns, so it may use
 * floating point.
 */
public final class Outliers {
    private static final double TEN = StrictMath.log(10);
    /** How far from the typical share a list must lie: a factor of ten, less the spread that correct figures have. */
    private static final double FROM_TYPICAL = StrictMath.log(5.5);
    /** How far it must lie from the nearest of the party's other lists. */
    private static final double FROM_NEAREST = StrictMath.log(3);

    private static final long FEWEST_VOTES = 200;
    private static final double LEAST_SHARE = 0.01;

    private Outliers() {}

    /** The logarithm of how far a list lies from what is expected of it. */
    private record Deviation(District district, String party, long votes, double log) {}

    public static Stream<Problem> warnings(Election election, Optional<Election> previous) {
        // A study's votes come from an office's finished result, together with the seats that they gave.
        if (election.hasActual()) {
            return Stream.empty();
        }
        var districts = complete(election);
        var earlier = previous.map(found -> deviations(districts, earlierVotes(election, found)))
                .orElse(List.of());
        // Where both elections agree, a stronghold is real: the other districts then have nothing to add.
        var compared = earlier.stream()
                .map(list -> List.of(list.district().id(), list.party()))
                .collect(Collectors.toSet());
        return Stream.concat(
                outliers(earlier, 0)
                        .map(list -> finding(
                                list,
                                "its result in "
                                        + English.quoted(previous.orElseThrow().id()))),
                outliers(deviations(districts, typicalVotes(districts)), 2)
                        .filter(list ->
                                !compared.contains(List.of(list.district().id(), list.party())))
                        .map(list -> finding(list, "its results in the other districts")));
    }

    private static List<District> complete(Election election) {
        return election.districts().stream()
                .filter(district -> district.progress() == null)
                .toList();
    }

    /** The logarithm of each party's usual weight among a district's lists. */
    private static BiFunction<District, String, Optional<Double>> typicalVotes(List<District> districts) {
        var logShares = new HashMap<String, List<Double>>();
        for (var district : districts) {
            double sum = sum(district);
            district.lists().forEach((party, list) -> {
                if (list.votes() > 0) {
                    logShares
                            .computeIfAbsent(party, unused -> new ArrayList<>())
                            .add(StrictMath.log((double) list.votes() / sum));
                }
            });
        }
        var typical = new HashMap<String, Double>();
        logShares.forEach((party, shares) -> typical.put(party, median(shares)));
        return (district, party) -> Optional.ofNullable(typical.get(party));
    }

    /** The logarithm of each list's votes at the previous election, following renamings and mergers. */
    private static BiFunction<District, String, Optional<Double>> earlierVotes(Election election, Election previous) {
        var districts = complete(previous).stream().collect(Collectors.toMap(District::id, District::lists));
        var formerly = election.parties().stream().collect(Collectors.toMap(Party::id, Party::previousIds));
        return (district, party) -> {
            double votes = formerly.getOrDefault(party, List.of()).stream()
                    .map(districts.getOrDefault(district.id(), Map.of())::get)
                    .filter(Objects::nonNull)
                    .mapToDouble(District.PartyList::votes)
                    .sum();
            return votes > 0 ? Optional.of(StrictMath.log(votes)) : Optional.empty();
        };
    }

    /** Each list against its expectation, once the district's own size is taken out by its middle list. */
    private static List<Deviation> deviations(
            List<District> districts, BiFunction<District, String, Optional<Double>> expected) {
        var all = new ArrayList<Deviation>();
        for (var district : districts) {
            var raw = new ArrayList<Deviation>();
            district.lists()
                    .forEach((party, list) -> expected.apply(district, party)
                            .filter(unused -> list.votes() > 0)
                            .ifPresent(log -> raw.add(new Deviation(
                                    district, party, list.votes(), StrictMath.log((double) list.votes()) - log))));
            // Of two lists, either could be the odd one.
            if (raw.size() > 2) {
                double level = median(raw.stream().map(Deviation::log).toList());
                raw.forEach(list -> all.add(new Deviation(district, list.party(), list.votes(), list.log() - level)));
            }
        }
        return all;
    }

    /** Each party's highest and lowest list, if it stands apart from at least {@code fewestOthers} others. */
    private static Stream<Deviation> outliers(List<Deviation> all, int fewestOthers) {
        return all.stream()
                .collect(Collectors.groupingBy(Deviation::party, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(lists -> lists.size() > fewestOthers)
                .flatMap(lists -> Stream.of(
                                Collections.max(lists, Comparator.comparingDouble(Deviation::log)),
                                Collections.min(lists, Comparator.comparingDouble(Deviation::log)))
                        .distinct()
                        .filter(list -> standsApart(list, lists)));
    }

    private static boolean standsApart(Deviation list, List<Deviation> ofParty) {
        var others = ofParty.stream()
                .filter(other -> !other.district().id().equals(list.district().id()))
                .map(Deviation::log)
                .toList();
        if (others.isEmpty()) {
            others = List.of(0.0);
        }
        double off = list.log() - median(others);
        double gap = off > 0 ? list.log() - Collections.max(others) : Collections.min(others) - list.log();
        double spread = Collections.max(others) - Collections.min(others);
        return Math.abs(off) >= FROM_TYPICAL
                && Math.abs(list.log()) >= FROM_NEAREST
                && gap >= FROM_NEAREST
                && spread < TEN
                && matters(list.district(), off > 0 ? list.votes() : list.votes() * 10);
    }

    /** Splinter parties and tiny counts vary by such factors of their own accord. */
    private static boolean matters(District district, long votes) {
        return votes >= FEWEST_VOTES && (double) votes >= sum(district) * LEAST_SHARE;
    }

    private static double sum(District district) {
        return district.lists().values().stream()
                .mapToDouble(District.PartyList::votes)
                .sum();
    }

    private static Problem finding(Deviation list, String pattern) {
        long factor = Math.round(StrictMath.exp(Math.abs(list.log())));
        return Problem.error(
                Location.ofKeys("districts", list.district().id(), "votes", list.party()),
                English.quoted(list.party()) + " has " + list.votes() + " votes in "
                        + English.quoted(list.district().id()) + ", about " + factor + " times "
                        + (list.log() > 0 ? "more" : "fewer") + " than " + pattern + " would suggest",
                "Look for a digit too " + (list.log() > 0 ? "many" : "few")
                        + ". If the figure is right, nothing needs to change.");
    }

    private static double median(List<Double> values) {
        var sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
