package org.seatproof.apportion;

import java.util.Arrays;

/** Alternating scaling: fit the rows, then the columns, and repeat. It closes in fast, but can stall. */
final class AlternatingScaling {
    private static final int UNROUNDED_SWEEPS = 3;

    /** Up to this many seats are quicker to mend one by one. */
    private static final int FEW = 8;

    private AlternatingScaling() {}

    /** A first guess at the potentials, from scaling in floating point without any rounding. */
    static long[] guess(CellGraph graph, long[] votes, int[] totals) {
        var factor = new double[graph.nodes()];
        Arrays.fill(factor, 1);
        for (int sweep = 0; sweep < UNROUNDED_SWEEPS; sweep++) {
            for (int node = 0; node < factor.length; node++) {
                double sum = 0;
                for (int cell : graph.cellsAt(node)) {
                    sum += (double) votes[cell] * factor[graph.across(cell, node)];
                }
                factor[node] = sum > 0 ? totals[node] / sum : 1;
            }
        }
        var potential = new long[factor.length];
        for (int node = 0; node < factor.length; node++) {
            potential[node] = graph.isRow(node) ? -FixedPointLogs.of(factor[node]) : FixedPointLogs.of(factor[node]);
        }
        return potential;
    }

    /** Sweeps for as long as each sweep mends a good part of what is wrong. */
    static void alternate(SeatFlow flow) {
        long before = Long.MAX_VALUE;
        for (long flaws = flow.flaws(); flaws > 0 && flaws < before - before / 8; flaws = flow.flaws()) {
            before = flaws;
            for (int node = 0; node < flow.excess.length; node++) {
                if (flow.excess[node] != 0) {
                    fit(flow, node);
                }
            }
        }
    }

    private static void fit(SeatFlow flow, int node) {
        for (int before = Integer.MAX_VALUE;
                Math.abs(flow.excess[node]) > FEW && Math.abs(flow.excess[node]) < before; ) {
            before = Math.abs(flow.excess[node]);
            leap(flow, node);
        }
        boolean outward = flow.excess[node] > 0;
        while (flow.excess[node] != 0) {
            long step = leastSlack(flow, node, outward);
            if (step == SeatFlow.BLOCKED) {
                return;
            }
            flow.potential[node] += outward ? -step : step;
            crossTightCells(flow, node, outward);
        }
        // A divisor in the middle of its range disturbs the next sweep least.
        long room = leastSlack(flow, node, outward);
        if (room != SeatFlow.BLOCKED) {
            flow.potential[node] += outward ? -room / 2 : room / 2;
        }
    }

    /** Passes as many rounding points at once as seats are amiss. It overshoots where a cell passes two. */
    private static void leap(SeatFlow flow, int node) {
        boolean outward = flow.excess[node] > 0;
        var cells = flow.graph.cellsAt(node);
        var slacks = new long[cells.length];
        int open = 0;
        for (int cell : cells) {
            slacks[open] = flow.slack(cell, outward ? node : flow.graph.across(cell, node));
            open += slacks[open] == SeatFlow.BLOCKED ? 0 : 1;
        }
        if (open == 0) {
            return;
        }
        Arrays.sort(slacks, 0, open);
        long step = slacks[Math.min(Math.abs(flow.excess[node]), (open + 1) / 2) - 1];
        flow.potential[node] += outward ? -step : step;
        for (int cell : cells) {
            int from = outward ? node : flow.graph.across(cell, node);
            while (flow.slack(cell, from) < 0) {
                flow.cross(cell, from);
            }
        }
    }

    private static long leastSlack(SeatFlow flow, int node, boolean outward) {
        long least = SeatFlow.BLOCKED;
        for (int cell : flow.graph.cellsAt(node)) {
            least = Math.min(least, flow.slack(cell, outward ? node : flow.graph.across(cell, node)));
        }
        return least;
    }

    private static void crossTightCells(SeatFlow flow, int node, boolean outward) {
        for (int cell : flow.graph.cellsAt(node)) {
            int from = outward ? node : flow.graph.across(cell, node);
            if (flow.slack(cell, from) == 0) {
                flow.cross(cell, from);
                if (flow.excess[node] == 0) {
                    return;
                }
            }
        }
    }
}
