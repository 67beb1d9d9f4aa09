package org.seatproof.site.handout;

import java.util.List;
import org.seatproof.site.view.Chamber;

/**
 * The explainer's short table of the result.
 *
 * @param rows the largest parties with seats
 * @param otherSeats the seats of smaller parties and of no party
 * @param partiesWithoutSeats how many parties have no seat, and cannot win one by a lot
 */
record SeatSummary(List<Chamber.Row> rows, int otherSeats, int partiesWithoutSeats) {
    private static final int MOST_ROWS = 12;

    static SeatSummary of(Chamber chamber) {
        var seated = chamber.rows().stream()
                .filter(row -> row.seats() > 0 || row.tied())
                .toList();
        var rows = seated.size() > MOST_ROWS ? seated.subList(0, MOST_ROWS - 1) : seated;
        int listed = rows.stream().mapToInt(Chamber.Row::seats).sum();
        return new SeatSummary(
                rows, chamber.size() - chamber.open() - listed, chamber.rows().size() - seated.size());
    }
}
