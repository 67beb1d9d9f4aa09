package org.seatproof.apportion;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Tie-and-transfer (Balinski and Demange 1989): rescale until a path of tied cells leads from a total that is missed one
 * way to a total that is missed the other way, then move a seat along it. Each round mends a seat, so it always ends.
 */
final class TieAndTransfer {
    private record Reached(int node, long distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Long.compare(distance, other.distance);
        }
    }

    private final SeatFlow flow;
    private final CellGraph graph;
    private final int[] path;
    private final int[] tried;
    private final boolean[] visited;

    private TieAndTransfer(SeatFlow flow) {
        this.flow = flow;
        graph = flow.graph;
        path = new int[graph.nodes()];
        tried = new int[graph.nodes()];
        visited = new boolean[graph.nodes()];
    }

    /** Whether all totals are met in the end. If not, no path is left that could mend one. */
    static boolean finish(SeatFlow flow) {
        var transfers = new TieAndTransfer(flow);
        while (flow.flaws() > 0) {
            if (!transfers.tie()) {
                return false;
            }
            transfers.transfer();
        }
        return true;
    }

    /** Dijkstra's search from all excesses; adding the distances to the potentials ties the shortest paths. */
    private boolean tie() {
        var distance = new long[graph.nodes()];
        var queue = new PriorityQueue<Reached>();
        int deficits = 0;
        for (int node = 0; node < distance.length; node++) {
            if (flow.excess[node] > 0) {
                queue.add(new Reached(node, 0));
            } else {
                distance[node] = Long.MAX_VALUE;
                deficits += flow.excess[node] < 0 ? 1 : 0;
            }
        }
        long farthest = -1;
        while (deficits > 0 && !queue.isEmpty()) {
            var next = queue.remove();
            if (next.distance() == distance[next.node()]) {
                if (flow.excess[next.node()] < 0) {
                    deficits--;
                    farthest = next.distance();
                }
                reachOnward(next.node(), distance, queue);
            }
        }
        for (int node = 0; farthest > 0 && node < distance.length; node++) {
            flow.potential[node] += Math.min(distance[node], farthest);
        }
        return farthest >= 0;
    }

    private void reachOnward(int node, long[] distance, PriorityQueue<Reached> queue) {
        for (int cell : graph.cellsAt(node)) {
            int onward = graph.across(cell, node);
            long lead = distance[onward] - distance[node];
            if (lead > 0) {
                long slack = flow.slack(cell, node);
                if (slack < lead) {
                    distance[onward] = distance[node] + slack;
                    queue.add(new Reached(onward, distance[onward]));
                }
            }
        }
    }

    /** Uses many tied paths in one pass over the cells, which keeps input that is full of ties quick. */
    private void transfer() {
        Arrays.fill(tried, 0);
        Arrays.fill(visited, false);
        for (int node = 0; node < tried.length; node++) {
            while (flow.excess[node] > 0 && !visited[node]) {
                transferFrom(node);
            }
        }
    }

    private void transferFrom(int source) {
        int depth = 0;
        path[0] = source;
        visited[source] = true;
        while (depth >= 0 && flow.excess[path[depth]] >= 0) {
            int onward = nextTied(path[depth]);
            if (onward < 0) {
                depth--;
            } else {
                visited[onward] = true;
                path[++depth] = onward;
            }
        }
        for (int step = 0; step <= depth; step++) {
            int node = path[step];
            visited[node] = false;
            if (step < depth) {
                flow.cross(graph.cellsAt(node)[tried[node]], node);
            }
        }
    }

    private int nextTied(int node) {
        var cells = graph.cellsAt(node);
        for (; tried[node] < cells.length; tried[node]++) {
            int cell = cells[tried[node]];
            int onward = graph.across(cell, node);
            if (!visited[onward] && flow.slack(cell, node) == 0) {
                return onward;
            }
        }
        return -1;
    }
}
