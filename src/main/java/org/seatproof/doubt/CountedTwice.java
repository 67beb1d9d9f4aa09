package org.seatproof.doubt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.seatproof.base.English;
import org.seatproof.base.NonPartyLabels;
import org.seatproof.election.Election;
import org.seatproof.election.Municipality;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Text;

/** Totals, statistics and copies that stand among the parties or the places, told by their names or their figures. */
final class CountedTwice {
    private static final int ODDS_AGAINST_CHANCE = 1000;

    private CountedTwice() {}

    static void totalsAmongParties(Election election, DoubtList found) {
        var parties = election.parties();
        var sums = new RowSums<>(parties, PlaceVotes.districts(election), (party, place) -> place.votes(party.id()));
        var remedy = "If it is none, remove it and its votes. Give blank votes as a place's \"blankVotes\".";
        for (int index = 0; index < parties.size(); index++) {
            var party = parties.get(index);
            Consumer<String> doubt =
                    why -> found.doubt(party, "not-a-party", "is taken for a party, but " + why, remedy);
            // Some laws count blank votes towards the quorum, so they may stand as a party that does not compete.
            if (party.competes() && isCalled(party.name(), NonPartyLabels::isForNobody)) {
                doubt.accept("sounds like blank or invalid votes");
            } else if (isCalled(party.name(), NonPartyLabels::isTotal)
                    || isCalled(party.name(), NonPartyLabels::isStatistic)) {
                doubt.accept("sounds like a total or a statistic");
            } else {
                sums.partsOf(index, List.of())
                        .map(parts -> together(parts, Party::id))
                        .ifPresent(doubt);
            }
        }
    }

    /** Several small parties pass a quorum and a rounding point that none of them would pass alone. */
    static void othersWinSeats(Election election, Result result, DoubtList found) {
        for (int index = 0; index < election.parties().size(); index++) {
            var party = election.parties().get(index);
            boolean wins = !result.seatsGiven() && result.parties().get(index).seats() > 0;
            if (wins && isCalled(party.name(), NonPartyLabels::isForOthers)) {
                var cause = "wins seats, but sounds like several parties added up";
                found.doubt(party, "others", cause, "If it is, give it \"competes: false\".");
            }
        }
    }

    static void totalsAmongPlaces(Election election, DoubtList found) {
        var remedy = "Remove any total, or its votes count twice.";
        for (var places : PlaceVotes.groups(election)) {
            var sums = new RowSums<>(places, election.parties(), (place, party) -> place.votes(party.id()));
            var byName = new TreeMap<String, PlaceVotes>();
            places.forEach(place -> byName.put(place.name().in(""), place));
            int before = found.size();
            for (int index = 0; index < places.size(); index++) {
                var place = places.get(index);
                var name = place.name().in("");
                var wards = byName.subMap(name, false, name + Character.MAX_VALUE, false);
                var cause = places.size() > 1 && isCalled(place.name(), NonPartyLabels::isTotal)
                        ? Optional.of("sounds like a total")
                        : sums.partsOf(index, List.copyOf(wards.values()))
                                .map(parts ->
                                        together(parts, part -> part.name().in("")));
                cause.ifPresent(why -> found.doubt(place, "subtotal", why, remedy));
            }
            sums.blockOfSums().filter(unused -> found.size() == before).ifPresent(block -> {
                var cause = "and the " + (block.size() - 1) + " after it have exactly the votes of all the others";
                found.doubt(block.get(0), "subtotal", cause, remedy);
            });
        }
    }

    /** A district's figure that stands in the row of each of its municipalities is added up as often. */
    static void repeatedInMunicipalities(Election election, DoubtList found) {
        var remedy = "If that is the district's figure, give each municipality's own, or only the district.";
        for (var district : election.districts()) {
            var all = district.municipalities();
            var votes = all.stream()
                    .filter(Municipality::counted)
                    .map(Municipality::votes)
                    .toList();
            var electorates =
                    all.stream().map(it -> it.ballots().electorate()).distinct().toList();
            if (votes.size() > 1
                    && votes.stream().allMatch(votes.get(0)::equals)
                    && votes.get(0).values().stream().anyMatch(count -> count >= RowSums.FEWEST_VOTES)) {
                found.doubt(PlaceVotes.of(district), "repeated", "has the same votes in every municipality", remedy);
            } else if (all.size() > 2 && electorates.size() == 1 && electorates.get(0) != null) {
                found.doubt(PlaceVotes.of(district), "repeated", "has one electorate in every municipality", remedy);
            }
        }
    }

    /** A row that was pasted over another, or a place that stands twice under two spellings. */
    static void copiedPlaces(Election election, DoubtList found) {
        for (var places : PlaceVotes.groups(election)) {
            var first = new HashMap<Map<String, Long>, PlaceVotes>();
            for (var place : places) {
                var original = first.putIfAbsent(place.votes(), place);
                if (original != null && isUnlikelyTwice(place, places.size())) {
                    found.doubt(place, "copied", "has exactly the votes of " + original.quoted(), "Check both.");
                }
            }
        }
    }

    /** The more places there are, and the fewer and smaller their figures, the sooner two agree by chance. */
    private static boolean isUnlikelyTwice(PlaceVotes place, double places) {
        var figures = new HashSet<>(place.votes().values());
        figures.remove(0L);
        double outcomes = figures.stream().mapToDouble(Math::sqrt).reduce(1, (a, b) -> a * b);
        return figures.size() > 2 && outcomes > ODDS_AGAINST_CHANCE * places * places;
    }

    private static boolean isCalled(Text name, Predicate<String> label) {
        return name.byLanguage().values().stream().anyMatch(label);
    }

    private static <T> String together(List<T> parts, Function<T, String> name) {
        return "has exactly the votes of "
                + English.allQuoted(parts.stream().map(name).toList()) + " together";
    }
}
