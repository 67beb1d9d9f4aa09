package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.Election;
import org.seatproof.election.Party;

/**
 * Lists whose votes look as if a digit had been added or dropped. A party's strength varies widely between districts, so a list
 * must lie far outside its party's range, and a factor of ten must bring it back. This is only a guess, so it may use
 * floating point.
 */
final class Outliers {
    private static final double TEN = StrictMath.log(10);
    /** How far from the typical share a list must lie: a factor of ten, less the spread that correct figures have. */
    private static final double FROM_TYPICAL = StrictMath.log(5.5);
    /** How far it must lie from the nearest of the party's other lists. */
    private static final double FROM_NEAREST = StrictMath.log(3);

    private static final long FEWEST_VOTES = 200;
    private static final double LEAST_SHARE = 0.01;

    private Outliers() {}

    /** The logarithm of how far a list lies from what is expected of it. */
    private record Deviation(PlaceVotes place, String party, long votes, double log) {
        Location at() {
            return place.at("votes", party);
        }
    }

    static void digitsTooManyOrTooFew(Election election, Optional<Election> previous, DoubtList found) {
        // A study's votes come from an office's finished result, together with the seats that they gave.
        if (election.hasActual()) {
            return;
        }
        var before = new HashMap<Location, PlaceVotes>();
        for (var places : previous.map(PlaceVotes::groups).orElse(List.of())) {
            places.stream().filter(PlaceVotes::isFullyCounted).forEach(place -> before.put(place.at(), place));
        }
        var formerly = election.parties().stream().collect(Collectors.toMap(Party::id, Party::previousIds));
        for (var group : PlaceVotes.groups(election)) {
            var places = group.stream().filter(PlaceVotes::isFullyCounted).toList();
            var earlier = deviations(places, (place, party) -> {
                var then = before.isEmpty() ? null : before.get(place.at());
                return then == null
                        ? 0
                        : formerly.getOrDefault(party, List.of()).stream()
                                .mapToDouble(then::votes)
                                .sum();
            });
            outliers(earlier, 0).forEach(list -> report(list, "its result in the previous election", found));
            // Where both elections agree, a stronghold is real: the other places then have nothing to add.
            var compared = earlier.stream().map(Deviation::at).collect(Collectors.toSet());
            var typical = typicalShares(places);
            outliers(deviations(places, (place, party) -> typical.getOrDefault(party, 0.0)), 2)
                    .filter(list -> !compared.contains(list.at()))
                    .forEach(list -> report(list, "its results elsewhere", found));
        }
    }

    /** Each party's usual share of a place's votes. */
    private static Map<String, Double> typicalShares(List<PlaceVotes> places) {
        var logShares = new HashMap<String, List<Double>>();
        for (var place : places) {
            double sum = place.allVotes().doubleValue();
            place.votes().forEach((party, votes) -> {
                if (votes > 0) {
                    logShares
                            .computeIfAbsent(party, unused -> new ArrayList<>())
                            .add(StrictMath.log((double) votes / sum));
                }
            });
        }
        var typical = new HashMap<String, Double>();
        logShares.forEach((party, shares) -> typical.put(party, StrictMath.exp(median(shares))));
        return typical;
    }

    /** Each list against its expected weight, once the place's own size is taken out by its middle list. */
    private static List<Deviation> deviations(
            List<PlaceVotes> places, BiFunction<PlaceVotes, String, Double> expected) {
        var all = new ArrayList<Deviation>();
        for (var place : places) {
            var raw = new ArrayList<Deviation>();
            place.votes().forEach((party, votes) -> {
                double weight = expected.apply(place, party);
                if (votes > 0 && weight > 0) {
                    raw.add(new Deviation(place, party, votes, StrictMath.log((double) votes / weight)));
                }
            });
            // Of two lists, either could be the odd one.
            if (raw.size() > 2) {
                double level = median(raw.stream().map(Deviation::log).toList());
                raw.forEach(list -> all.add(new Deviation(place, list.party(), list.votes(), list.log() - level)));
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
                        .limit(lists.size())
                        .filter(list -> standsApart(list, lists)));
    }

    private static boolean standsApart(Deviation list, List<Deviation> ofParty) {
        var others = ofParty.stream()
                .filter(other -> !other.place().id().equals(list.place().id()))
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
                && matters(list.place(), off > 0 ? list.votes() : list.votes() * 10);
    }

    /** What is small within its district varies by such factors of its own accord. */
    private static boolean matters(PlaceVotes place, long votes) {
        return votes >= FEWEST_VOTES
                && (double) votes >= PlaceVotes.of(place.district()).allVotes().doubleValue() * LEAST_SHARE;
    }

    private static void report(Deviation list, String pattern, DoubtList found) {
        long factor = Math.round(StrictMath.exp(Math.abs(list.log())));
        found.add(
                found.guess,
                list.at(),
                list.place().token("outlier", list.party()),
                English.quoted(list.party()) + " has " + list.votes() + " votes in "
                        + list.place().quoted() + ", about " + factor + " times " + (list.log() > 0 ? "more" : "fewer")
                        + " than " + pattern + " would suggest",
                "Look for a digit too " + (list.log() > 0 ? "many." : "few."));
    }

    private static double median(List<Double> values) {
        var sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
