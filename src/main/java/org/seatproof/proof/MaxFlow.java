package org.seatproof.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

        /** The edges that have led nowhere in this round. */
        int tried;

        boolean onPath;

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
            for (var edge : district.edges) {
                edge.taken = (int) Math.max(0, Math.min(edge.most, Math.min(district.lacking, edge.party.lacking)));
                district.lacking -= edge.taken;
                edge.party.lacking -= edge.taken;
            }
        }
        var nodes = Stream.concat(districts.values().stream(), parties.values().stream())
                .toList();
        for (boolean progress = true; progress; ) {
            progress = false;
            nodes.forEach(node -> node.tried = 0);
            for (var district : districts.values()) {
                while (district.lacking > 0 && passSeatOn(district)) {
                    district.lacking--;
                    progress = true;
                }
            }
        }
        return nodes.stream().allMatch(node -> node.lacking == 0);
    }

    /** Sends one seat from this node to a party that lacks one, if some path that is not yet tried leads there. */
    private static boolean passSeatOn(Node node) {
        node.onPath = true;
        for (; node.tried < node.edges.size(); node.tried++) {
            var edge = node.edges.get(node.tried);
            var next = edge.otherEnd(node);
            boolean arrives = next == edge.party && next.lacking > 0;
            if (edge.isOpenFrom(node) && !next.onPath && (arrives || passSeatOn(next))) {
                next.lacking -= arrives ? 1 : 0;
                edge.taken += next == edge.party ? 1 : -1;
                break;
            }
        }
        node.onPath = false;
        return node.tried < node.edges.size();
    }

    /**
     * For a list that may take one further seat, once the totals are met: whether they can be met both with that seat
     * and without it. That is so just if its district and its party lie on a common cycle.
     */
    boolean canGoEitherWay(Cell list) {
        var party = party(list);
        if (party.cycle == null) {
            var common = reach(party, true);
            common.retainAll(reach(party, false));
            common.forEach(node -> node.cycle = party);
        }
        return district(list).cycle == party.cycle;
    }

    /** The nodes to which a seat can travel from this one, or from which it can come. */
    private static Set<Node> reach(Node start, boolean forward) {
        var reached = new HashSet<>(List.of(start));
        for (var queue = new ArrayDeque<>(reached); !queue.isEmpty(); ) {
            var node = queue.remove();
            for (var edge : node.edges) {
                var next = edge.otherEnd(node);
                if (edge.isOpenFrom(forward ? node : next) && reached.add(next)) {
                    queue.add(next);
                }
            }
        }
        return reached;
    }

    private Node district(Cell list) {
        return Objects.requireNonNull(districts.get(list.district()));
    }

    private Node party(Cell list) {
        return Objects.requireNonNull(parties.get(list.party()));
    }
}
