package org.seatproof.site.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.seatproof.explain.margin.Margins.ListChange;
import org.seatproof.explain.margin.Margins.Margin;
import org.seatproof.explain.matrix.SeatRange;

/** What a margin would change in one district. */
public sealed interface MarginStep {

    /** Seats pass from one list to another, and nothing else changes.  */
    record SeatsPass(NamedLink district, int seats, NamedLink from, NamedLink to) implements MarginStep {}

    /** Any other change; {@code byLot} if a tie would leave some of these lists' seats open. */
    record ListsChange(NamedLink district, List<ChangedList> lists, boolean byLot) implements MarginStep {}

    /** A list's seats in the result and in the changed election. */
    record ChangedList(NamedLink party, SeatRange before, SeatRange after) {}

    /** The margin's own district first, and then as the seats travel. */
    static List<MarginStep> of(Margin margin, IndexedResult index) {
        var byDistrict = new LinkedHashMap<String, List<ListChange>>();
        byDistrict.put(margin.district(), new ArrayList<>());
        margin.lists()
                .forEach(list -> byDistrict
                        .computeIfAbsent(list.district(), id -> new ArrayList<>())
                        .add(list));
        var left = new ArrayList<>(byDistrict.values());
        left.removeIf(List::isEmpty);
        var steps = new ArrayList<MarginStep>();
        List<ListChange> last = List.of();
        while (!left.isEmpty()) {
            var previous = last;
            last = following(previous, left, (one, other) -> gains(one) && !gains(other))
                    .or(() -> following(previous, left, (one, other) -> true))
                    .orElse(left.get(0));
            left.remove(last);
            steps.add(step(last, index));
        }
        return List.copyOf(steps);
    }

    /** The first district left in which a party of the previous one changes too, in a way that fits. */
    private static Optional<List<ListChange>> following(
            List<ListChange> previous, List<List<ListChange>> left, BiPredicate<ListChange, ListChange> fits) {
        return left.stream()
                .filter(lists -> lists.stream()
                        .anyMatch(other -> previous.stream()
                                .anyMatch(one -> one.party().equals(other.party()) && fits.test(one, other))))
                .findFirst();
    }

    private static boolean gains(ListChange list) {
        return list.after().least() > list.before().least();
    }

    private static MarginStep step(List<ListChange> changes, IndexedResult index) {
        var district = index.districts().get(changes.get(0).district());
        var lists = changes.stream()
                .map(list -> new ChangedList(index.parties().get(list.party()), list.before(), list.after()))
                .toList();
        boolean byLot = lists.stream().anyMatch(list -> !list.after.isExact());
        if (lists.size() == 2 && !byLot && lists.stream().allMatch(list -> list.before.isExact())) {
            var to = lists.get(gains(changes.get(0)) ? 0 : 1);
            var from = lists.get(gains(changes.get(0)) ? 1 : 0);
            int seats = to.after.least() - to.before.least();
            if (seats == from.before.least() - from.after.least()) {
                return new SeatsPass(district, seats, from.party, to.party);
            }
        }
        return new ListsChange(district, lists, byLot);
    }
}
