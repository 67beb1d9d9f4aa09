package org.seatproof.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.seatproof.election.Result.Cell;

/**
 * Finds out whether lists that may take further seats can meet the totals of all districts and parties: a maximum flow
 * by augmenting paths. The nodes are the districts, numbered from 0, and the parties after them.
 */
final class MaxFlow {
    /** A list. Crossing it from its district gives it a seat; crossing it from its party takes one back. */
    private static final class Edge {
        final int district;
        final int party;
        final int most;
        int taken;

        Edge(int district, int party, int most) {
            this.district = district;
            this.party = party;
            this.most = most;
        }

        int capacityFrom(int node) {
            return node == district ? most - taken : taken;
        }

        int otherEnd(int node) {
            return district + party - node;
        }
    }

    private final ResultMatrix matrix;
    private final int districts;
    private final long[] lacking;
    private final List<List<Edge>> edges = new ArrayList<>();
    private final Map<Integer, Set<Integer>> cycles = new HashMap<>();

    MaxFlow(ResultMatrix matrix) {
        this.matrix = matrix;
        var result = matrix.result();
        districts = result.districts().size();
        lacking = new long[districts + result.parties().size()];
        for (int node = 0; node < lacking.length; node++) {
            lacking[node] = node < districts
                    ? result.districts().get(node).seats()
                    : result.parties().get(node - districts).seats();
            edges.add(new ArrayList<>());
        }
    }

    /** The list holds {@code certain} seats and may take up to {@code further} more. */
    void add(Cell list, int certain, int further) {
        var edge = new Edge(matrix.row(list), districts + matrix.column(list), further);
        lacking[edge.district] -= certain;
        lacking[edge.party] -= certain;
        if (further > 0) {
            edges.get(edge.district).add(edge);
            edges.get(edge.party).add(edge);
        }
    }

    /** Gives out the further seats, and tells whether that has met all totals. */
    boolean meetTotals() {
        for (int district = 0; district < districts; district++) {
            while (lacking[district] > 0) {
                var reachedBy = new HashMap<Integer, Edge>();
                int party = search(district, true, reachedBy);
                if (party < 0) {
                    return false;
                }
                lacking[district]--;
                lacking[party]--;
                for (int node = party; node != district; ) {
                    var edge = Objects.requireNonNull(reachedBy.get(node));
                    edge.taken += node == edge.party ? 1 : -1;
                    node = edge.otherEnd(node);
                }
            }
        }
        return Arrays.stream(lacking).allMatch(seats -> seats == 0);
    }

    /**
     * For a list that may take one further seat, once the totals are met: whether they can be met both with that seat
     * and without it. That is so just if its district and its party lie on a common cycle.
     */
    boolean canGoEitherWay(Cell list) {
        return cycles.computeIfAbsent(districts + matrix.column(list), this::onCycleWith)
                .contains(matrix.row(list));
    }

    private Set<Integer> onCycleWith(int node) {
        var onward = new HashMap<Integer, Edge>();
        var back = new HashMap<Integer, Edge>();
        search(node, true, onward);
        search(node, false, back);
        onward.keySet().retainAll(back.keySet());
        return onward.keySet();
    }

    /** Notes the edge to each node within reach, until it finds a party that lacks a seat; -1 if there is none. */
    private int search(int start, boolean forward, Map<Integer, Edge> reachedBy) {
        var queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (var edge : edges.get(node)) {
                int next = edge.otherEnd(node);
                if (edge.capacityFrom(forward ? node : next) > 0
                        && next != start
                        && reachedBy.putIfAbsent(next, edge) == null) {
                    if (next >= districts && lacking[next] > 0) {
                        return next;
                    }
                    queue.add(next);
                }
            }
        }
        return -1;
    }
}
