package org.seatproof.site.view;

import java.util.List;
import java.util.function.Predicate;
import org.seatproof.explain.margin.Margins.Goal;
import org.seatproof.explain.margin.Margins.ListChange;
import org.seatproof.explain.margin.Margins.Margin;
import org.seatproof.explain.margin.Margins.PartyChange;
import org.seatproof.explain.matrix.SeatRange;

/** What a margin would mean for its party's total and for other parties: the sentence that follows its first. */
public sealed interface MarginEffect {

    /** The list takes these seats from its rivals, and its party gives up as many in other districts. */
    record MovesHere(int seats, List<NamedLink> rivals, List<NamedLink> elsewhere) implements MarginEffect {}

    /** The list loses these seats to its rivals, and its party wins as many in other districts. */
    record MovesAway(int seats, List<NamedLink> rivals, List<NamedLink> elsewhere) implements MarginEffect {}

    /** The party's total stays the same. */
    record TotalStays(int total) implements MarginEffect {}

    /** The party's total rises to this, and the rivals' fall. */
    record TotalRises(int total, List<NamedLink> rivals) implements MarginEffect {}

    /** The party's total falls to this, and the rivals' rise. */
    record TotalFalls(int total, List<NamedLink> rivals) implements MarginEffect {}

    /** The party's total, where a tie among parties leaves open who else gains or loses. */
    record TotalWithTie(SeatRange total) implements MarginEffect {}

    /** The first sentence has given the party's total, which rises by these seats. */
    record TakenFrom(int seats, List<NamedLink> rivals) implements MarginEffect {}

    /** The first sentence has given the party's total, which falls by these seats. */
    record LostTo(int seats, List<NamedLink> rivals) implements MarginEffect {}

    /** Nothing more is certain. */
    record Undetermined() implements MarginEffect {}

    static MarginEffect of(Margin margin, SeatRange total, IndexedResult index) {
        boolean totalIsSaid = margin.goal() == Goal.PARTY
                || (margin.goal() == Goal.LIST && index.result().districts().size() == 1);
        if (!margin.apportioned()) {
            return new Undetermined();
        }
        if (!margin.parties().stream().allMatch(party -> party.after().isExact())) {
            return totalIsSaid ? new Undetermined() : new TotalWithTie(total);
        }
        int gain = total.least() - index.party(margin.party()).seats();
        if (gain == 0) {
            return margin.goal() == Goal.LIST ? move(margin, total.least(), index) : new TotalStays(total.least());
        }
        var rivals = margin.parties().stream()
                .filter(party -> (party.after().least() > party.before()) == (gain < 0))
                .map(PartyChange::party)
                .map(index.parties()::get)
                .toList();
        if (totalIsSaid) {
            return gain > 0 ? new TakenFrom(gain, rivals) : new LostTo(-gain, rivals);
        }
        return gain > 0 ? new TotalRises(total.least(), rivals) : new TotalFalls(total.least(), rivals);
    }

    /** A seat is said to move only where all who give it or get it can be named. */
    private static MarginEffect move(Margin margin, int total, IndexedResult index) {
        Predicate<ListChange> here = list -> list.district().equals(margin.district());
        Predicate<ListChange> own = list -> list.party().equals(margin.party());
        int gain = margin.lists().stream()
                .filter(here.and(own))
                .mapToInt(MarginEffect::gain)
                .sum();
        var rivals = margin.lists().stream().filter(here.and(own.negate())).toList();
        var elsewhere = margin.lists().stream().filter(own.and(here.negate())).toList();
        if (!margin.lists().stream()
                        .filter(here.or(own))
                        .allMatch(
                                list -> list.before().isExact() && list.after().isExact())
                || !offset(rivals, gain)
                || !offset(elsewhere, gain)) {
            return new TotalStays(total);
        }
        var parties =
                rivals.stream().map(list -> index.parties().get(list.party())).toList();
        var districts = elsewhere.stream()
                .map(list -> index.districts().get(list.district()))
                .toList();
        return gain > 0 ? new MovesHere(gain, parties, districts) : new MovesAway(-gain, parties, districts);
    }

    /** Whether each of these lists changes against the gain, and all together by just as much. */
    private static boolean offset(List<ListChange> lists, int gain) {
        return lists.stream().allMatch(list -> (gain(list) > 0) != (gain > 0))
                && lists.stream().mapToInt(MarginEffect::gain).sum() == -gain;
    }

    private static int gain(ListChange list) {
        return list.after().least() - list.before().least();
    }
}
