package org.seatproof.site.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.Municipality;
import org.seatproof.election.Text;
import org.seatproof.proof.ProvedResult;
import org.seatproof.site.view.ElectedBody;

/** Finds the votes that a place had in the previous election. */
final class PreviousPlaces {
    /** A municipality or district of the previous election; {@code votes} is null if it was not fully counted. */
    private record Entry(
            String district, Text name, @Nullable VoteWeights votes) {}

    /**
     * A place's earlier result.
     *
     * @param mergedFrom the names of the municipalities that it was made of; empty unless it names any as {@code formerly}
     */
    record Earlier(VoteWeights votes, List<Text> mergedFrom) {}

    private final Map<String, List<Entry>> municipalities = new HashMap<>();
    private final Map<String, List<Entry>> districts = new HashMap<>();

    /** How many of today's municipalities continue each earlier id. */
    private final Map<String, Long> successors;

    PreviousPlaces(@Nullable ElectedBody previous, List<LocatedMunicipality> places) {
        successors = places.stream()
                .flatMap(place -> earlierIds(place.figures()))
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        Stream.ofNullable(previous).flatMap(body -> body.parts().stream()).forEach(this::add);
    }

    private static Stream<String> earlierIds(Municipality place) {
        return Stream.concat(Stream.of(place.id()), place.formerly().stream()).distinct();
    }

    private void add(ProvedResult part) {
        var rules = part.election().rules();
        for (int i = 0; i < part.election().districts().size(); i++) {
            var district = part.election().districts().get(i);
            int seats = part.result().districts().get(i).seats();
            districts
                    .computeIfAbsent(district.id(), none -> new ArrayList<>())
                    .add(new Entry(
                            district.id(),
                            district.name(),
                            district.progress() == null
                                    ? VoteWeights.of(district.votesByParty(), seats, rules)
                                    : null));
            for (var place : district.municipalities()) {
                municipalities
                        .computeIfAbsent(place.id(), none -> new ArrayList<>())
                        .add(new Entry(
                                district.id(),
                                place.name(),
                                place.counted() ? VoteWeights.of(place.votes(), seats, rules) : null));
            }
        }
    }

    /**
     * Nothing unless all of the place's territory is found. A municipality that has several successors, or lies in
     * several districts today, is compared only with its own part in the same district.
     */
    Optional<Earlier> of(LocatedMunicipality place) {
        var entries = new ArrayList<Entry>();
        for (var id : earlierIds(place.figures()).toList()) {
            var found = municipalities.getOrDefault(id, List.of());
            boolean divided = successors.getOrDefault(id, 0L) > 1;
            var own = !divided
                    ? found
                    : found.stream()
                            .filter(entry -> found.size() > 1
                                    && entry.district().equals(place.district().id()))
                            .toList();
            if (own.isEmpty() && (divided || place.figures().formerly().contains(id))) {
                return Optional.empty();
            }
            entries.addAll(own);
        }
        var names = place.figures().formerly().isEmpty()
                ? List.<Text>of()
                : entries.stream().map(Entry::name).distinct().toList();
        return sum(entries).map(votes -> new Earlier(votes, names));
    }

    Optional<VoteWeights> of(District district) {
        var found = district.previousIds().stream()
                .map(id -> districts.getOrDefault(id, List.of()))
                .toList();
        return found.stream().allMatch(entries -> entries.size() == 1)
                ? sum(found.stream().flatMap(List::stream).toList())
                : Optional.empty();
    }

    private static Optional<VoteWeights> sum(List<Entry> entries) {
        var known = entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.votes()))
                .toList();
        return Optional.of(VoteWeights.sum(known)).filter(sum -> known.size() == entries.size() && sum.anyVote());
    }
}
