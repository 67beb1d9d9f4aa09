package org.seatproof.input.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/** Finds a total that goes by another name, such as "Kanton Zug" or a town beside its wards, and would count twice. */
final class HiddenTotals {
    /** In smaller figures, a sum matches by chance too often. */
    private static final long FEWEST_VOTES = 100;

    /** A district or a municipality. */
    record PlaceVotes(String name, Location at, Map<String, Long> votes) {
        static PlaceVotes of(String name, Location at, Map<String, TableFigure> figures) {
            var votes = new HashMap<String, Long>();
            figures.forEach((party, figure) -> votes.put(party, figure.value()));
            return new PlaceVotes(name, at, votes);
        }

        long total() {
            return votes.values().stream().mapToLong(Long::longValue).reduce(0, StatedTotals::sum);
        }
    }

    private HiddenTotals() {}

    /** @param others what the places are, in the plural */
    static void amongPlaces(List<PlaceVotes> places, String others, Problems problems) {
        var counted = places.stream().filter(place -> place.total() > 0).toList();
        var sums = sum(counted);
        if (counted.size() < 3 || sums.size() < 2) {
            return;
        }
        var neighbours = new AdjacentSums(counted);
        var byName = new TreeMap<String, PlaceVotes>();
        counted.forEach(place -> byName.put(place.name(), place));
        for (int i = 0; i < counted.size(); i++) {
            var place = counted.get(i);
            var namesakes = List.copyOf(byName.subMap(place.name(), false, place.name() + Character.MAX_VALUE, false)
                    .values());
            if (sums.entrySet().stream()
                    .allMatch(sum -> 2 * place.votes().getOrDefault(sum.getKey(), 0L) == sum.getValue())) {
                reportTotal(place.at(), place.name(), "all other " + others, problems);
            } else if (namesakes.size() > 1 && isSum(place, namesakes)) {
                reportTotal(place.at(), place.name(), names(namesakes), problems);
            } else if (place.total() >= FEWEST_VOTES && sum(List.of(place)).size() > 1) {
                neighbours
                        .matching(i)
                        .filter(parts -> isSum(place, parts))
                        .findFirst()
                        .ifPresent(
                                parts -> problems.warning(
                                        place.at(),
                                        English.quoted(place.name()) + " has exactly the votes of " + names(parts)
                                                + " together, and is counted beside them",
                                        "If it is their subtotal, remove it or leave it out with a condition. If it is chance, nothing needs to change."));
            }
        }
    }

    static void amongParties(List<VoteTable.Row> rows, Set<String> parties, Problems problems) {
        var counted = rows.stream()
                .filter(row -> row.votes().values().stream().anyMatch(count -> count.value() > 0))
                .toList();
        if (parties.size() < 3 || counted.size() < 2) {
            return;
        }
        var suspects = new LinkedHashSet<>(parties);
        for (var row : counted) {
            long sum =
                    row.votes().values().stream().mapToLong(TableFigure::value).reduce(0, StatedTotals::sum);
            suspects.removeIf(party -> !row.votes().containsKey(party)
                    || 2 * row.votes().get(party).value() != sum);
        }
        // Two that each hold half are simply equal.
        if (suspects.size() == 1) {
            var party = suspects.iterator().next();
            reportTotal(
                    Objects.requireNonNull(counted.get(0).votes().get(party)).at(),
                    party,
                    "all other parties",
                    problems);
        }
    }

    private static boolean isSum(PlaceVotes place, List<PlaceVotes> parts) {
        return sum(parts).equals(sum(List.of(place)));
    }

    /** By party, without those that have no votes. */
    private static Map<String, Long> sum(List<PlaceVotes> places) {
        var sums = new HashMap<String, Long>();
        places.forEach(place -> place.votes().forEach((party, count) -> sums.merge(party, count, StatedTotals::sum)));
        sums.values().removeIf(sum -> sum == 0);
        return sums;
    }

    private static String names(List<PlaceVotes> parts) {
        var names = parts.stream().map(part -> English.quoted(part.name())).toList();
        return names.size() > 3
                ? "the " + names.size() + " places from " + names.get(0) + " to " + names.get(names.size() - 1)
                : English.all(names);
    }

    private static void reportTotal(Location at, String label, String parts, Problems problems) {
        problems.error(
                at,
                English.quoted(label) + " has exactly the votes of " + parts + " together",
                "If it is a total, label it \"Total\" or remove it.");
    }

    /** Finds two or more places right above or below one, whose votes in all are the same as its own. */
    private static final class AdjacentSums {
        private final List<PlaceVotes> places;
        /** The votes of all places before each index. It rises strictly, since every place has votes. */
        private final long[] before;

        AdjacentSums(List<PlaceVotes> places) {
            this.places = places;
            before = new long[places.size() + 1];
            for (int i = 0; i < places.size(); i++) {
                before[i + 1] = StatedTotals.sum(before[i], places.get(i).total());
            }
        }

        Stream<List<PlaceVotes>> matching(int index) {
            long own = places.get(index).total();
            int end = Arrays.binarySearch(before, before[index + 1] + own);
            int start = Arrays.binarySearch(before, before[index] - own);
            return Stream.concat(
                    end > index + 2 ? Stream.of(places.subList(index + 1, end)) : Stream.empty(),
                    start >= 0 && start < index - 1 ? Stream.of(places.subList(start, index)) : Stream.empty());
        }
    }
}
