package org.seatproof.site.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.explain.compare.Proportionality;
import org.seatproof.proof.ProvedResult;
import org.seatproof.site.chart.Coordinates;
import org.seatproof.site.view.Chamber;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.NamedLink;
import org.seatproof.site.view.Seating;

/**
 * A study's calculated seats beside those under the law in force. Seats filled outside the method are in neither.
 *
 * @param parties those with a seat in either, by their calculated seats
 * @param changed those whose seats differ, from the greatest gain to the greatest loss
 * @param tied whether some list's calculated seats await a lot
 */
public record StudyView(
        StudyHeadline headline,
        MajorityChange majority,
        List<PartySeats> parties,
        List<PartySeats> changed,
        List<PartySeats> gaining,
        List<PartySeats> losing,
        List<DistrictSeats> districts,
        boolean tied,
        Seating actualSeating,
        Seating calculatedSeating,
        Proportionality actual,
        Proportionality calculated) {

    /**
     * A party's seats and its voters for each.
     *
     * @param barStart where its bar starts in a chart of gains and losses with 0 in the middle, in per cent of the width
     * @param bar that bar's length
     */
    public record PartySeats(
            NamedLink party,
            boolean competes,
            int actual,
            int calculated,
            int difference,
            String barStart,
            String bar,
            @Nullable Long actualVoters,
            @Nullable Long calculatedVoters) {}

    static StudyView of(ProvedResult proved, ElectionView election, Chamber chamber) {
        var actual = Proportionality.ofActual(proved);
        var calculated = Proportionality.ofCalculated(proved);
        var leftToRight = parties(proved, election, actual, calculated);
        var byId = leftToRight.stream()
                .collect(Collectors.toMap(each -> each.party().id(), Function.identity()));
        var rows = new ArrayList<>(chamber.rows());
        var ids = leftToRight.stream().map(each -> each.party().id()).toList();
        rows.sort(Comparator.comparingInt(row -> ids.indexOf(row.party().id())));
        Function<Chamber.Row, PartySeats> seats =
                row -> Objects.requireNonNull(byId.get(row.party().id()));
        var changed = leftToRight.stream()
                .filter(each -> each.difference() != 0)
                .sorted(Comparator.comparingInt(each -> -each.difference()))
                .toList();
        return new StudyView(
                StudyHeadline.of(leftToRight),
                MajorityChange.of(leftToRight),
                leftToRight.stream()
                        .filter(each -> each.actual() > 0 || each.calculated() > 0)
                        .sorted(Comparator.comparingInt(each -> -each.calculated()))
                        .toList(),
                changed,
                changed.stream().filter(each -> each.difference() > 0).toList(),
                changed.stream()
                        .filter(each -> each.difference() < 0)
                        .sorted(Comparator.comparingInt(PartySeats::difference))
                        .toList(),
                IntStream.range(0, election.districts().size())
                        .mapToObj(index -> DistrictSeats.of(
                                election.districts().get(index),
                                actual.votersPerDistrictSeat().get(index),
                                calculated.votersPerDistrictSeat().get(index)))
                        .toList(),
                election.ties().stream().anyMatch(list -> list.tie() == Result.Tie.OPEN),
                Seating.of(rows, row -> seats.apply(row).actual(), 0, 0),
                Seating.of(rows, row -> seats.apply(row).calculated(), 0, 0),
                actual,
                calculated);
    }

    private static List<PartySeats> parties(
            ProvedResult proved, ElectionView election, Proportionality actual, Proportionality calculated) {
        var views = election.parties();
        var actualSeats = views.stream()
                .map(party -> proved.election().actualSeats(party.tag().id()))
                .toList();
        int greatest = IntStream.range(0, views.size())
                .map(index -> Math.abs(views.get(index).seats() - actualSeats.get(index)))
                .max()
                .orElse(0);
        var parties = new ArrayList<PartySeats>();
        for (int index = 0; index < views.size(); index++) {
            var party = views.get(index);
            int difference = party.seats() - actualSeats.get(index);
            parties.add(new PartySeats(
                    party.tag(),
                    party.competes(),
                    actualSeats.get(index),
                    party.seats(),
                    difference,
                    Coordinates.bar(greatest + Math.min(0, difference), 2.0 * greatest),
                    Coordinates.bar(Math.abs(difference), 2.0 * greatest),
                    actual.votersPerPartySeat().get(index),
                    calculated.votersPerPartySeat().get(index)));
        }
        return parties;
    }
}
