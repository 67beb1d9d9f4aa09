package org.seatproof.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;

/**
 * Finds out whether lists that may take further seats can meet the totals of all districts and parties: a maximum flow
 * by augmenting paths.
 */
final class MaxFlow {
    /** A district or a party. */
    private static final class Node {
        final List<Edge> edges = new ArrayList<>();
        long lacking;

        /** The same node for all that lie on common cycles, once that is known. */
        @Nullable
        Node cycle;

        Node(int seats) {
            lacking = seats;
        }
    }

    /** A list. Crossing it from its district gives it a seat; crossing it from its party takes one back. */
    private static final class Edge {
        final Node district;
        final Node party;
        final int most;
        int taken;

        Edge(Node district, Node party, int most) {
            this.district = district;
            this.party = party;
            this.most = most;
        }

        boolean isOpenFrom(Node node) {
            return node == district ? taken < most : taken > 0;
        }

        Node otherEnd(Node node) {
            return node == district ? party : district;
        }
    }

    private final Map<String, Node> districts = new LinkedHashMap<>();
    private final Map<String, Node> parties = new HashMap<>();

    MaxFlow(Result result) {
        result.districts().forEach(district -> districts.put(district.id(), new Node(district.seats())));
        result.parties().forEach(party -> parties.put(party.id(), new Node(party.seats())));
    }

    /** The list holds {@code certain} seats and may take up to {@code further} more. */
    void add(Cell list, int certain, int further) {
        var edge = new Edge(district(list), party(list), further);
        edge.district.lacking -= certain;
        edge.party.lacking -= certain;
        if (further > 0) {
            edge.district.edges.add(edge);
            edge.party.edges.add(edge);
        }
    }

    /** Gives out the further seats, and tells whether that has met all totals. */
    boolean meetTotals() {
        for (var district : districts.values()) {
            while (district.lacking > 0) {
                var reachedBy = new HashMap<Node, Edge>();
                var party = search(district, true, reachedBy);
                if (party == null) {
                    return false;
                }
                district.lacking--;
                party.lacking--;
                for (var node = party; node != district; ) {
                    var edge = Objects.requireNonNull(reachedBy.get(node));
                    edge.taken += node == edge.party ? 1 : -1;
                    node = edge.otherEnd(node);
                }
            }
        }
        return Stream.concat(districts.values().stream(), parties.values().stream())
                .allMatch(node -> node.lacking == 0);
    }

    /**
     * For a list that may take one further seat, once the totals are met: whether they can be met both with that seat
     * and without it. That is so just if its district and its party lie on a common cycle.
     */
    boolean canGoEitherWay(Cell list) {
        var party = party(list);
        if (party.cycle == null) {
            var onward = new HashMap<Node, Edge>();
            var back = new HashMap<Node, Edge>();
            search(party, true, onward);
            search(party, false, back);
            party.cycle = party;
            onward.keySet().stream().filter(back::containsKey).forEach(node -> node.cycle = party);
        }
        return district(list).cycle == party.cycle;
    }

    /** Notes the edge to each node within reach, until it finds a party that lacks a seat. */
    private static @Nullable Node search(Node start, boolean forward, Map<Node, Edge> reachedBy) {
        var queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            var node = queue.remove();
            for (var edge : node.edges) {
                var next = edge.otherEnd(node);
                if (edge.isOpenFrom(forward ? node : next)
                        && next != start
                        && reachedBy.putIfAbsent(next, edge) == null) {
                    if (next == edge.party && next.lacking > 0) {
                        return next;
                    }
                    queue.add(next);
                }
            }
        }
        return null;
    }

    private Node district(Cell list) {
        return Objects.requireNonNull(districts.get(list.district()));
    }

    private Node party(Cell list) {
        return Objects.requireNonNull(parties.get(list.party()));
    }
}
