package org.seatproof.apportion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fixes one divisor at a time to the shortest decimal that is still possible: first those of ties, or else a middling
 * party's to 1; then the other parties', narrowest interval first; last the districts', which no longer bind each other.
 */
final class ShortDivisors {
    /** A matrix of up to this many cells is small enough to try several parties for the divisor 1. */
    private static final int SMALL = 2_000;

    private static final int ANCHORS_TRIED = 2;
    private static final FastExactNumber ONE = FastExactNumber.of(1);

    private final CellGraph graph;
    private final DivisorBounds bounds;
    private final @Nullable FastExactNumber[] chosen;
    private int digits;

    private ShortDivisors(CellGraph graph, DivisorBounds bounds) {
        this.graph = graph;
        this.bounds = bounds;
        chosen = new FastExactNumber[graph.nodes()];
        bounds.reset();
    }

    /** A divisor for each node that has a cell. */
    static @Nullable FastExactNumber[] of(MatrixSolution solution) {
        var graph = solution.problem().graph();
        var bounds = new DivisorBounds(solution);
        var best = new ShortDivisors(graph, bounds);
        if (graph.cells() == 0 || !solution.blocks().isEmpty()) {
            solution.blocks().forEach(best::fixTie);
            best.fixTheRest();
            return best.chosen;
        }
        var anchors = best.middlingParties(solution);
        best.digits = Integer.MAX_VALUE;
        for (int anchor : anchors.subList(0, Math.min(anchors.size(), graph.cells() <= SMALL ? ANCHORS_TRIED : 1))) {
            var attempt = new ShortDivisors(graph, bounds);
            attempt.fix(anchor);
            attempt.fixTheRest();
            best = attempt.digits < best.digits ? attempt : best;
        }
        return best.chosen;
    }

    /** The parties, by how near their divisors lie to the median when the largest party's is held. */
    private List<Integer> middlingParties(MatrixSolution solution) {
        var parties = new ArrayList<Integer>();
        IntStream.range(graph.rows(), graph.nodes()).filter(this::isFree).forEach(parties::add);
        fix(Collections.max(
                parties, Comparator.comparingInt(party -> solution.problem().totals()[party])));
        parties.sort(Comparator.comparingLong(party -> bounds.of(party).middle()));
        long median = bounds.of(parties.get(parties.size() / 2)).middle();
        parties.sort(Comparator.comparingLong(party -> Math.abs(bounds.of(party).middle() - median)));
        return parties;
    }

    private void fixTheRest() {
        for (int party = narrowestParty(); party >= 0; party = narrowestParty()) {
            fix(party);
        }
        IntStream.range(0, graph.rows()).filter(this::isFree).forEach(this::fix);
    }

    private int narrowestParty() {
        return IntStream.range(graph.rows(), graph.nodes())
                .filter(this::isFree)
                .reduce((one, other) ->
                        bounds.of(other).width() < bounds.of(one).width() ? other : one)
                .orElse(-1);
    }

    private boolean isFree(int node) {
        return chosen[node] == null && graph.cellsAt(node).length > 0;
    }

    private void fix(int node) {
        var allowed = bounds.of(node);
        while (true) {
            // The middle leaves the most room for the divisors that follow.
            var decimal = !graph.isRow(node) && allowed.contains(ONE) ? BigDecimal.ONE : allowed.shortest();
            var value = FastExactNumber.of(decimal);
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

    private void fixTie(MatrixSolution.Block block) {
        var nodes = block.nodes();
        var scale = new TieDivisorScale(graph, block);
        var allowed = bounds.of(nodes.get(0));
        boolean looksTied = true;
        while (looksTied) {
            var first = scale.within(allowed);
            var square = first.squared();
            looksTied = false;
            for (int k = 0; k < nodes.size(); k++) {
                var relative = block.squares().get(k);
                var value = FastExactNumber.rootOf(
                        graph.isRow(nodes.get(k)) ? relative.over(square) : relative.times(square));
                chosen[nodes.get(k)] = value;
                looksTied |= bounds.looksTied(nodes.get(k), value);
            }
            allowed = allowed.below(FastExactNumber.of(first));
        }
        for (int node : nodes) {
            bounds.fix(node, Objects.requireNonNull(chosen[node]));
        }
        bounds.propagate();
    }
}
