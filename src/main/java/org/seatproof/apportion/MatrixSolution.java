package org.seatproof.apportion;

import java.util.Arrays;
import java.util.List;

/**
 * All optimal seats of a problem.
 *
 * @param certain by cell, the seats that no lot decides
 * @param tied the cells that may get one more seat or not, in ascending order
 * @param taken by tied cell, one way of giving those seats that meets all totals
 * @param blocks those of the ties before any lot
 */
@SuppressWarnings("ArrayRecordComponent")
record MatrixSolution(MatrixProblem problem, int[] certain, int[] tied, int[] taken, List<Block> blocks) {
    /**
     * Nodes whose divisors a tie binds to each other.
     *
     * @param nodes the first is a column
     * @param squares of the divisors, if that column's is 1
     */
    record Block(List<Integer> nodes, List<Fraction> squares) {}

    boolean isTied(int cell) {
        return Arrays.binarySearch(tied, cell) >= 0;
    }

    /** The solutions in which this tied cell gets the further seat. */
    MatrixSolution award(int winner) {
        var graph = problem.graph().only(tied);
        var least = new int[tied.length];
        least[Arrays.binarySearch(tied, winner)] = 1;
        var flow = SeatFlow.ofSingleSeats(graph, new long[tied.length], least, graph.totals(taken));
        flow.solve();
        var open = CheapCycles.cells(flow, 0);
        var settled = certain.clone();
        for (int k = 0; k < tied.length; k++) {
            if (Arrays.binarySearch(open, k) < 0) {
                settled[tied[k]] += flow.seats[k];
            }
        }
        return new MatrixSolution(
                problem, settled, CellGraph.pick(tied, open), CellGraph.pick(flow.seats, open), blocks);
    }
}
