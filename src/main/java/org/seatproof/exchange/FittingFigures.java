package org.seatproof.exchange;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.election.Ballots;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.District.PartyList;
import org.seatproof.election.Election;
import org.seatproof.election.ListFigures;
import org.seatproof.election.Municipality;
import org.seatproof.election.Text;
import org.seatproof.exchange.update.DistrictMerge;

/**
 * Leaves out, and names, the figures that explain a list's votes and do not fit them. They move no seat, so they stop
 * no import; but an election file may not hold them.
 */
final class FittingFigures {
    private final Map<String, Set<String>> placesByFigure = new LinkedHashMap<>();

    private FittingFigures() {}

    static Election of(Election election, Collection<String> notes) {
        var fit = new FittingFigures();
        var districts = election.districts().stream().map(fit::district).toList();
        fit.placesByFigure.forEach((figure, places) -> notes.add("The " + figure + " of "
                + English.first(5, List.copyOf(places)) + " do not fit the other figures, and are left out."));
        return election.with(copy -> copy.districts = districts);
    }

    private District district(District stated) {
        var own = DistrictMerge.unsummed(stated);
        var places = stated.municipalities().stream().map(this::municipality).toList();
        var district = own.summedFrom(places);
        var figures = new LinkedHashMap<String, ListFigures>();
        district.lists()
                .forEach((party, list) -> figures.put(
                        party,
                        additional(
                                district.name(),
                                list.figures(),
                                list.votes(),
                                list.candidates().stream().map(Candidate::votes).toList())));
        var ballots = ballots(district.name(), district.ballots(), figures);
        var lists = new LinkedHashMap<>(district.lists());
        lists.replaceAll((party, list) -> list.with(copy -> copy.figures = Objects.requireNonNull(figures.get(party))));
        // Part of a table of panachage would mislead.
        if (!lists.values().stream().allMatch(FittingFigures::fitsPanachage)) {
            leaveOut("panachage figures", district.name());
            lists.replaceAll((party, list) -> DistrictMerge.withoutPanachage(list));
        }
        return district.with(copy -> {
            copy.lists = lists;
            copy.ballots = ballots;
        });
    }

    private Municipality municipality(Municipality place) {
        var figures = new LinkedHashMap<String, ListFigures>();
        place.votes()
                .forEach((party, votes) -> figures.put(
                        party,
                        additional(
                                place.name(),
                                place.figures(party),
                                votes,
                                place.candidateVotes().getOrDefault(party, List.of()))));
        var ballots = ballots(place.name(), place.ballots(), figures);
        figures.values().removeIf(ListFigures.UNKNOWN::equals);
        return place.with(copy -> {
            copy.ballots = ballots;
            copy.listFigures = figures;
        });
    }

    private ListFigures additional(Text place, ListFigures figures, long votes, List<Long> candidates) {
        var additional = figures.additionalVotes();
        long personal = candidates.stream().mapToLong(Long::longValue).sum();
        if (additional == null || (candidates.isEmpty() ? additional <= votes : personal + additional == votes)) {
            return figures;
        }
        leaveOut("additional votes", place);
        return new ListFigures(null, figures.unchangedBallots(), figures.changedBallots());
    }

    /** Takes the ballots by list out of {@code figures} too, unless they add up to the valid ones. */
    private Ballots ballots(Text place, Ballots ballots, Map<String, ListFigures> figures) {
        var cast = ballots.cast();
        var parts = Stream.concat(
                        Stream.of(ballots.blank(), ballots.invalid(), ballots.unheaded()),
                        figures.values().stream().map(ListFigures::ballots))
                .toList();
        if (cast == null
                || parts.stream().anyMatch(Objects::isNull)
                || parts.stream().mapToLong(Long::longValue).sum() == cast) {
            return ballots;
        }
        leaveOut("changed and unchanged ballots", place);
        figures.replaceAll((party, list) -> new ListFigures(list.additionalVotes(), null, null));
        return ballots.withUnheaded(null);
    }

    private static boolean fitsPanachage(PartyList list) {
        return list.panachage().total()
                        <= list.votes()
                                - Objects.requireNonNullElse(list.figures().additionalVotes(), 0L)
                && list.candidates().stream()
                        .allMatch(candidate -> candidate.panachage().total() <= candidate.votes());
    }

    private void leaveOut(String figure, Text place) {
        placesByFigure.computeIfAbsent(figure, none -> new LinkedHashSet<>()).add(English.quoted(place.in("en")));
    }
}
