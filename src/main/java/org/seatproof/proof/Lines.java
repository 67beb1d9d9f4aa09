package org.seatproof.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;

/** The rows and columns of a well-formed result: the districts, numbered from 0, and the parties after them. */
final class Lines {
    final int districts;
    final int[] totals;
    private final Result result;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<String, Integer> columns = new HashMap<>();

    // For each district, the votes of its strongest list, and how many lists have as many.
    private final long[] most;
    private final int[] strongest;

    Lines(Result result) {
        this.result = result;
        districts = result.districts().size();
        totals = new int[districts + result.parties().size()];
        for (var district : result.districts()) {
            totals[rows.size()] = district.seats();
            rows.put(district.id(), rows.size());
        }
        for (var party : result.parties()) {
            totals[districts + columns.size()] = party.seats();
            columns.put(party.id(), districts + columns.size());
        }
        most = new long[districts];
        strongest = new int[districts];
        if (result.rules().winnerTakesOne()) {
            result.cells().forEach(cell -> most[row(cell)] = Math.max(most[row(cell)], weight(cell)));
            result.cells().forEach(cell -> strongest[row(cell)] += weight(cell) == most[row(cell)] ? 1 : 0);
        }
    }

    int row(Cell cell) {
        return Objects.requireNonNull(rows.get(cell.district()));
    }

    int column(Cell cell) {
        return Objects.requireNonNull(columns.get(cell.party()));
    }

    /** A list's votes count only if its party reached the quorum. */
    long weight(Cell cell) {
        return result.parties().get(column(cell) - districts).eligible() ? cell.votes() : 0;
    }

    /** Whether the majority condition gives this list a seat, given these waivers. */
    boolean entitled(Cell cell, Set<String> waived) {
        int row = row(cell);
        return most[row] > 0
                && weight(cell) == most[row]
                && strongest[row] <= totals[row]
                && totals[column(cell)] > 0
                && !waived.contains(cell.district());
    }
}
