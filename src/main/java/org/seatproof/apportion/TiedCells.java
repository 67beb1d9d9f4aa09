package org.seatproof.apportion;

import java.util.Arrays;

/** The cells that may get one more seat or not, with one way of giving those seats that meets all totals. */
final class TiedCells {
    private final CellGraph graph;
    private final int[] cells;
    private final int[] taken;

    /** Cell k of {@code graph} is cell {@code cells[k]} of the problem; they ascend. */
    TiedCells(CellGraph graph, int[] cells, int[] taken) {
        this.graph = graph;
        this.cells = cells;
        this.taken = taken;
    }

    int[] cells() {
        return cells;
    }

    /** The ties that remain once this cell has won. Every seat that this settles is added to {@code certain}. */
    TiedCells after(int winner, int[] certain) {
        var least = new int[cells.length];
        least[Arrays.binarySearch(cells, winner)] = 1;
        var flow = SeatFlow.ofSingleSeats(graph, new long[cells.length], least, graph.totals(taken));
        flow.solve();
        var open = CheapCycles.cells(flow, 0);
        for (int k = 0; k < cells.length; k++) {
            if (Arrays.binarySearch(open, k) < 0) {
                certain[cells[k]] += flow.seats[k];
            }
        }
        return new TiedCells(graph.only(open), CellGraph.pick(cells, open), CellGraph.pick(flow.seats, open));
    }
}
