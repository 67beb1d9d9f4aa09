package org.seatproof.apportion.divisors;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.solver.Graph;
import org.seatproof.apportion.solver.Solution;

/** Fixes one divisor at a time to the shortest decimal that is still possible, keeping the parties' near 1. */
public final class ShortDivisors {
    private final Solution solution;
    private final Graph graph;
    private final Bounds bounds;
    private final @Nullable Quantity[] chosen;
    private int digits;

    private ShortDivisors(Solution solution, Bounds bounds) {
        this.solution = solution;
        this.bounds = bounds;
        graph = solution.problem().graph();
        chosen = new Quantity[graph.nodes()];
        bounds.reset();
    }

    /** A divisor for each node that has a cell. */
    public static @Nullable Quantity[] of(Solution solution) {
        var attempt = new ShortDivisors(solution, new Bounds(solution));
        attempt.run();
        return attempt.chosen;
    }

    private void run() {
        solution.blocks().forEach(this::fixTie);
        for (int node = graph.nodes() - 1; node >= 0; node--) {
            if (!bounds.isFixed(node) && graph.cellsAt(node).length > 0) {
                fix(node);
            }
        }
    }

    private void fix(int node) {
        var allowed = bounds.of(node);
        while (true) {
            var decimal = graph.isRow(node) ? allowed.shortest() : allowed.shortest(0);
            var value = Quantity.of(decimal);
            if (!bounds.looksTied(node, value)) {
                digits += decimal.precision();
                chosen[node] = value;
                bounds.fix(node, value);
                bounds.propagate();
                return;
            }
            allowed = allowed.below(value);
        }
    }

    private void fixTie(Solution.Block block) {
        var nodes = block.nodes();
        var scale = new TieScale(graph, block);
        var allowed = bounds.of(nodes.get(0));
        boolean looksTied = true;
        while (looksTied) {
            Fraction first = scale.within(allowed);
            var square = first.squared();
            looksTied = false;
            for (int k = 0; k < nodes.size(); k++) {
                var relative = block.squares().get(k);
                var value = Quantity.rootOf(graph.isRow(nodes.get(k)) ? relative.over(square) : relative.times(square));
                chosen[nodes.get(k)] = value;
                looksTied |= bounds.looksTied(nodes.get(k), value);
            }
            allowed = allowed.below(Quantity.of(first));
        }
        for (int node : nodes) {
            bounds.fix(node, Objects.requireNonNull(chosen[node]));
        }
        bounds.propagate();
    }
}
