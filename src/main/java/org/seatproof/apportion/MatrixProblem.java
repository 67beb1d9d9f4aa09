package org.seatproof.apportion;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Optional;

/**
 * A matrix to apportion: for each cell its votes, which are positive, and its least seats; for each node its total. The
 * arrays are not copied.
 */
@SuppressWarnings("ArrayRecordComponent")
record MatrixProblem(CellGraph graph, long[] votes, int[] least, int[] totals, Rounding rounding) {
    /** The seats, unless the totals cannot be met. */
    Optional<MatrixSolution> solve() {
        var flow = start();
        return flow.solve() ? Optional.of(ExactRefinement.settle(this, flow)) : Optional.empty();
    }

    /**
     * The smaller side of a minimum cut of a problem that has no solution: with {@code rowsUnfilled}, rows that their
     * columns cannot fill; otherwise columns that their rows cannot hold. It does not depend on the order of the nodes.
     */
    boolean[] cut(boolean rowsUnfilled) {
        var flow = start();
        flow.solve();
        var inside = new boolean[graph.nodes()];
        var queue = new ArrayDeque<Integer>();
        for (int node = 0; node < inside.length; node++) {
            if (rowsUnfilled ? flow.excess[node] > 0 : flow.excess[node] < 0) {
                inside[node] = true;
                queue.add(node);
            }
        }
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (int cell : graph.cellsAt(node)) {
                int other = graph.across(cell, node);
                if (!inside[other] && flow.slack(cell, rowsUnfilled ? node : other) != SeatFlow.BLOCKED) {
                    inside[other] = true;
                    queue.add(other);
                }
            }
        }
        return inside;
    }

    /**
     * The same seats, from the problem that keeps a cell's least seat only where the cell would not earn it anyway.
     * Divisors for that problem lean on few guarantees.
     */
    MatrixSolution solveWithBindingGuarantees() {
        var binding = new int[least.length];
        while (true) {
            var solution = new MatrixProblem(graph, votes, binding, totals, rounding)
                    .solve()
                    .orElseThrow();
            boolean honoured = true;
            for (int cell = 0; cell < least.length; cell++) {
                if (solution.certain()[cell] < least[cell]) {
                    binding[cell] = least[cell];
                    honoured = false;
                }
            }
            if (honoured) {
                return solution;
            }
        }
    }

    /** More seats than any cell can get. */
    int ceiling() {
        return Arrays.stream(totals).max().orElse(0) + 1;
    }

    private SeatFlow start() {
        var point = new long[ceiling() + 1];
        for (int seats = 1; seats < point.length; seats++) {
            point[seats] = RoundingPoints.log(rounding, seats);
        }
        var weight = Arrays.stream(votes)
                .map(count -> FixedPointLogs.of((double) count))
                .toArray();
        var most = new int[votes.length];
        Arrays.fill(most, point.length - 1);
        return new SeatFlow(graph, weight, point, least, most, totals, AlternatingScaling.guess(graph, votes, totals));
    }
}
