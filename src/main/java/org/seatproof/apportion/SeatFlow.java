package org.seatproof.apportion;

import java.util.Arrays;

/**
 * Seats and divisors while they are being fitted, in whole-number logarithms. Every cell's seats are at all times a
 * rounding of its quotient; it is the totals that are not met yet.
 */
final class SeatFlow {
    /** The slack of a cell that cannot be crossed in that direction. */
    static final long BLOCKED = Long.MAX_VALUE;

    final CellGraph graph;
    final int[] seats;

    /** A row's divisor, or the inverse of a column's. */
    final long[] potential;

    /** The seats that a row lacks, or that a column has too many. */
    final int[] excess;

    private final long[] weight;
    private final long[] point;
    private final int[] least;
    private final int[] most;

    /** {@code point[n]} is where a quotient reaches n seats; {@code least} and {@code most} bound each cell's seats. */
    SeatFlow(CellGraph graph, long[] weight, long[] point, int[] least, int[] most, int[] totals, long[] potential) {
        this.graph = graph;
        this.weight = weight;
        this.point = point;
        this.least = least;
        this.most = most;
        this.potential = potential;
        seats = new int[graph.cells()];
        for (int cell = 0; cell < seats.length; cell++) {
            seats[cell] = rounded(cell);
        }
        excess = graph.totals(seats);
        for (int node = 0; node < excess.length; node++) {
            excess[node] = graph.isRow(node) ? totals[node] - excess[node] : excess[node] - totals[node];
        }
    }

    /** A flow in which each cell holds one seat or none, and the greater weights are served first. */
    static SeatFlow ofSingleSeats(CellGraph graph, long[] weight, int[] least, int[] totals) {
        var most = new int[graph.cells()];
        Arrays.fill(most, 1);
        return new SeatFlow(graph, weight, new long[2], least, most, totals, new long[graph.nodes()]);
    }

    /** Meets all totals at the least cost, or finds that they cannot be met. */
    boolean solve() {
        AlternatingScaling.alternate(this);
        return TieAndTransfer.finish(this);
    }

    /** How far the quotient is from the rounding point that crossing the cell from this node would pass. */
    long slack(int cell, int from) {
        int held = seats[cell];
        if (graph.isRow(from)) {
            return held < most[cell] ? point[held + 1] - quotient(cell) : BLOCKED;
        }
        return held > least[cell] ? quotient(cell) - point[held] : BLOCKED;
    }

    void cross(int cell, int from) {
        seats[cell] += graph.isRow(from) ? 1 : -1;
        excess[from]--;
        excess[graph.across(cell, from)]++;
    }

    /** The seats by which the totals are missed. */
    long flaws() {
        return Arrays.stream(excess).mapToLong(Math::abs).sum();
    }

    private long quotient(int cell) {
        return weight[cell] - potential[graph.row(cell)] + potential[graph.column(cell)];
    }

    private int rounded(int cell) {
        long quotient = quotient(cell);
        int low = least[cell];
        int high = most[cell];
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (point[middle] < quotient) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
