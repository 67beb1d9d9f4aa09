package org.seatproof.site.handout;

import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.view.ActualComparison;
import org.seatproof.site.view.Chamber;
import org.seatproof.site.view.ElectionView;

/**
 * The explainer's short table of the result.
 *
 * @param rows the largest parties that have seats, or have them under the law in force
 * @param others the smaller ones, with the seats of no party; null if they have none
 * @param partiesWithoutSeats how many further parties have no seat, and cannot win one by a lot
 */
record SeatSummary(List<PartyRow> rows, @Nullable Seats others, Seats total, int partiesWithoutSeats) {
    private static final int MOST_ROWS = 12;

    /** Only a study has {@code actual} seats. Both numbers include the seats filled outside the method. */
    record Seats(int seats, @Nullable ActualComparison actual) {
        static Seats of(int seats, int actual, boolean study) {
            return new Seats(seats, study ? new ActualComparison(actual, seats - actual) : null);
        }

        int actualOrNone() {
            return actual == null ? 0 : actual.seats();
        }
    }

    record PartyRow(Chamber.Row row, Seats seats) {}

    static SeatSummary of(Chamber chamber, ElectionView election) {
        var actual = new HashMap<String, Integer>();
        for (var party : election.parties()) {
            if (party.actual() != null) {
                actual.put(party.tag().id(), party.actual().seats());
            }
        }
        boolean study = !actual.isEmpty();
        var seated = chamber.rows().stream()
                .map(row -> new PartyRow(
                        row,
                        Seats.of(row.seats(), actual.getOrDefault(row.party().id(), 0) + row.other(), study)))
                .filter(each -> each.row().seats() > 0
                        || each.row().tied()
                        || each.seats().actualOrNone() > 0)
                .toList();
        var rows = seated.size() > MOST_ROWS ? seated.subList(0, MOST_ROWS - 1) : seated;
        int allActual =
                actual.values().stream().mapToInt(Integer::intValue).sum() + chamber.size() - chamber.apportioned();
        var others = Seats.of(
                chamber.size()
                        - chamber.open()
                        - rows.stream().mapToInt(each -> each.seats().seats()).sum(),
                allActual
                        - rows.stream()
                                .mapToInt(each -> each.seats().actualOrNone())
                                .sum(),
                study);
        return new SeatSummary(
                rows,
                others.seats() > 0 || others.actualOrNone() > 0 ? others : null,
                Seats.of(chamber.size(), allActual, study),
                chamber.rows().size() - seated.size());
    }
}
