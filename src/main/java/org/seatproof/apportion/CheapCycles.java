package org.seatproof.apportion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the cells of a solved flow around which a seat could travel at little or no cost. */
final class CheapCycles {
    private static final int UNLABELLED = -1;

    private final SeatFlow flow;
    private final CellGraph graph;
    private final long tolerance;
    private final int[] stack;
    private final int[] finished;
    private int count;

    private CheapCycles(SeatFlow flow, long tolerance) {
        this.flow = flow;
        this.tolerance = tolerance;
        graph = flow.graph;
        stack = new int[graph.nodes()];
        finished = new int[graph.nodes()];
    }

    /** The cells on a cycle in which no slack exceeds the tolerance. */
    static int[] cells(SeatFlow flow, long tolerance) {
        var graph = flow.graph;
        var component = new CheapCycles(flow, tolerance).components();
        return IntStream.range(0, graph.cells())
                .filter(cell -> component[graph.row(cell)] == component[graph.column(cell)])
                .filter(cell ->
                        Math.min(flow.slack(cell, graph.row(cell)), flow.slack(cell, graph.column(cell))) <= tolerance)
                .toArray();
    }

    /** The strongly connected components, by Kosaraju's two searches. */
    private int[] components() {
        search(null, true);
        return search(finished.clone(), false);
    }

    private int[] search(int @Nullable [] finishingOrder, boolean forward) {
        int nodes = graph.nodes();
        var label = new int[nodes];
        Arrays.fill(label, UNLABELLED);
        var tried = new int[nodes];
        count = 0;
        for (int k = nodes - 1; k >= 0; k--) {
            int root = finishingOrder == null ? k : finishingOrder[k];
            if (label[root] == UNLABELLED) {
                labelFrom(root, forward, label, tried);
            }
        }
        return label;
    }

    private void labelFrom(int root, boolean forward, int[] label, int[] tried) {
        int depth = 0;
        stack[0] = root;
        label[root] = root;
        while (depth >= 0) {
            int node = stack[depth];
            var cells = graph.cellsAt(node);
            if (tried[node] == cells.length) {
                finished[count++] = node;
                depth--;
                continue;
            }
            int cell = cells[tried[node]++];
            int onward = graph.across(cell, node);
            if (label[onward] == UNLABELLED && flow.slack(cell, forward ? node : onward) <= tolerance) {
                label[onward] = root;
                stack[++depth] = onward;
            }
        }
    }
}
