package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.NonPartyLabels;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.Election;
import org.seatproof.election.Municipality;
import org.seatproof.election.Party;
import org.seatproof.election.Text;

/** Totals, subtotals and statistics that stand among the parties or the places, told by their names or their figures. */
final class CountedTwice {
    private static final String REMOVE = "Remove any total, or its votes count twice.";

    private static final int ODDS = 1000;

    private CountedTwice() {}

    static Stream<Problem> amongParties(Election election) {
        var parties = election.parties();
        var sums = new RowSums<>(parties, PlaceVotes.districts(election), (party, place) -> place.votes(party.id()));
        return IntStream.range(0, parties.size()).boxed().flatMap(index -> {
            var party = parties.get(index);
            return soundsLike(party)
                    .or(() -> sums.partsOf(index, List.of())
                            .map(parts -> "has exactly the votes of "
                                    + PreviousElectionChecks.quoted(
                                            parts.stream().map(Party::id).toList()) + " together"))
                    .map(cause -> Problem.doubt(
                            Location.ofKeys("parties", party.id()),
                            English.quoted(party.id()) + " is taken for a party, but " + cause,
                            "If it is none, remove it and its votes. Give blank votes as a place's \"blankVotes\".",
                            Acceptance.token("not-a-party", party.id())))
                    .stream();
        });
    }

    /** Some laws count blank votes towards the quorum, so they may stand as a party that does not compete. */
    private static Optional<String> soundsLike(Party party) {
        if (party.competes() && isCalled(party.name(), NonPartyLabels::isForNobody)) {
            return Optional.of("sounds like blank or invalid votes");
        }
        return isCalled(party.name(), label -> NonPartyLabels.isTotal(label) || NonPartyLabels.isStatistic(label))
                ? Optional.of("sounds like a total or a statistic")
                : Optional.empty();
    }

    static boolean isCalled(Text name, Predicate<String> label) {
        return name.byLanguage().values().stream().anyMatch(label);
    }

    static Stream<Problem> amongPlaces(Election election) {
        return PlaceVotes.groups(election)
                .filter(places -> places.size() > 1)
                .flatMap(places -> among(places, election.parties()));
    }

    private static Stream<Problem> among(List<PlaceVotes> places, List<Party> parties) {
        var sums = new RowSums<>(places, parties, (place, party) -> place.votes(party.id()));
        var byName = new TreeMap<String, PlaceVotes>();
        places.forEach(place -> byName.put(place.name().in(""), place));
        var doubts = new ArrayList<Problem>();
        for (int index = 0; index < places.size(); index++) {
            var place = places.get(index);
            var name = place.name().in("");
            var wards = List.copyOf(byName.subMap(name, false, name + Character.MAX_VALUE, false)
                    .values());
            (isCalled(place.name(), NonPartyLabels::isTotal)
                            ? Optional.of("sounds like a total")
                            : sums.partsOf(index, wards)
                                    .map(parts -> "has exactly the votes of " + names(parts) + " together"))
                    .ifPresent(cause -> doubts.add(place.doubt("subtotal", "votes", cause, REMOVE)));
        }
        if (doubts.isEmpty()) {
            sums.blockOfSums()
                    .ifPresent(block -> doubts.add(block.get(0)
                            .doubt(
                                    "subtotal",
                                    "votes",
                                    "and the " + English.count(block.size() - 1, "place")
                                            + " after it have exactly the votes of all the others",
                                    REMOVE)));
        }
        return doubts.stream();
    }

    /** A district's figure that stands in the row of each of its municipalities is added up as often. */
    static Stream<Problem> repeatedInMunicipalities(Election election) {
        return election.districts().stream().flatMap(district -> {
            var all = district.municipalities();
            var counted = all.stream()
                    .filter(Municipality::counted)
                    .map(Municipality::votes)
                    .toList();
            var electorates =
                    all.stream().map(it -> it.ballots().electorate()).distinct().toList();
            boolean votes = counted.size() > 1
                    && counted.stream().distinct().count() == 1
                    && counted.get(0).values().stream().anyMatch(count -> count >= RowSums.FEWEST_VOTES);
            boolean electorate = all.size() > 2 && electorates.size() == 1 && electorates.get(0) != null;
            return votes || electorate
                    ? Stream.of(
                            PlaceVotes.of(district)
                                    .doubt(
                                            "repeated",
                                            "municipalities",
                                            "has the same " + (votes ? "votes in every counted" : "electorate in every")
                                                    + " municipality",
                                            "If that is the district's figure, give each municipality's own, or only the district."))
                    : Stream.empty();
        });
    }

    /** A row that was pasted over another, or a place that stands twice under two spellings. */
    static Stream<Problem> copiedPlaces(Election election) {
        return PlaceVotes.groups(election).flatMap(places -> {
            var first = new HashMap<Map<String, Long>, PlaceVotes>();
            var doubts = new ArrayList<Problem>();
            for (var place : places) {
                var original = first.putIfAbsent(place.votes(), place);
                if (original != null && isUnlikelyTwice(place, places.size())) {
                    doubts.add(place.doubt(
                            "copied",
                            "votes",
                            "has exactly the votes of " + original.quoted(),
                            "Check both against the source."));
                }
            }
            return doubts.stream();
        });
    }

    /** The more places there are, and the fewer and smaller their figures, the sooner two agree by chance. */
    private static boolean isUnlikelyTwice(PlaceVotes place, int places) {
        var figures = place.votes().values().stream()
                .filter(votes -> votes > 0)
                .distinct()
                .toList();
        return figures.size() > 2
                && figures.stream().mapToDouble(Math::sqrt).reduce(1, (a, b) -> a * b)
                        > (double) ODDS * places * places;
    }

    private static String names(List<PlaceVotes> places) {
        return PreviousElectionChecks.quoted(
                places.stream().map(place -> place.name().in("")).toList());
    }
}
