package org.seatproof.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds out whether lists that may take further seats can meet all totals: a maximum flow by augmenting paths. */
final class MaxFlow {
    /** From a district, a step gives the list a seat; from a party, it takes one back. */
    private static final class Choice {
        final int district;
        final int party;
        final int most;
        int taken;

        Choice(int district, int party, int most) {
            this.district = district;
            this.party = party;
            this.most = most;
        }

        int room(int from) {
            return from == district ? most - taken : taken;
        }

        int across(int from) {
            return district + party - from;
        }
    }

    private final int districts;
    private final long[] lacking;
    private final List<List<Choice>> choices = new ArrayList<>();

    /** The totals are the districts' and then the parties'. */
    MaxFlow(int[] totals, int districts) {
        this.districts = districts;
        lacking = new long[totals.length];
        for (int node = 0; node < totals.length; node++) {
            lacking[node] = totals[node];
            choices.add(new ArrayList<>());
        }
    }

    /** A list that holds {@code certain} seats and may take up to {@code further} more. */
    void add(int district, int party, int certain, int further) {
        lacking[district] -= certain;
        lacking[party] -= certain;
        if (further > 0) {
            var choice = new Choice(district, party, further);
            choices.get(district).add(choice);
            choices.get(party).add(choice);
        }
    }

    boolean meetsTotals() {
        for (int district = 0; district < districts; district++) {
            while (lacking[district] > 0) {
                var steps = new HashMap<Integer, Choice>();
                int party = search(district, true, steps);
                if (party < 0) {
                    return false;
                }
                lacking[district]--;
                lacking[party]--;
                for (int node = party; node != district; ) {
                    var step = Objects.requireNonNull(steps.get(node));
                    step.taken += node == step.party ? 1 : -1;
                    node = step.across(node);
                }
            }
        }
        return Arrays.stream(lacking).allMatch(seats -> seats == 0);
    }

    /** Once the totals are met: each choice can be reversed just if every path from a node also leads back to it. */
    boolean leavesEveryChoiceOpen() {
        var seen = new HashSet<Integer>();
        for (int node = 0; node < lacking.length; node++) {
            if (!choices.get(node).isEmpty() && !seen.contains(node)) {
                var onward = reach(node, true);
                if (!onward.equals(reach(node, false))) {
                    return false;
                }
                seen.addAll(onward);
            }
        }
        return true;
    }

    /** Once the totals are met: the other nodes to which steps lead from this one, or from which they lead to it. */
    Set<Integer> reach(int node, boolean forward) {
        var steps = new HashMap<Integer, Choice>();
        search(node, forward, steps);
        return steps.keySet();
    }

    /** Notes the step to each node within reach, until it finds a party that lacks a seat; -1 if there is none. */
    private int search(int start, boolean forward, Map<Integer, Choice> steps) {
        var queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (var choice : choices.get(node)) {
                int next = choice.across(node);
                if (choice.room(forward ? node : next) > 0
                        && next != start
                        && steps.putIfAbsent(next, choice) == null) {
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
