package org.seatproof.apportion;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What remains possible for each divisor while they are fixed one by one. Each cell bounds the product of its two
 * divisors; following those bounds as far as they reach gives intervals in which every choice can be completed.
 */
final class DivisorBounds {
    private final CellGraph graph;
    private final Side low;
    private final Side high;
    private final boolean[] fixed;

    /** For a guaranteed cell with one seat, the product that would put it right on the first rounding point. */
    private final @Nullable FastExactNumber[] avoided;

    /** All lower or all upper bounds. Its logarithms are signed so that greater means tighter. */
    private static final class Side {
        final int sign;

        /** For each cell, of the product of its divisors. A cell at its least seats has no upper one. */
        final @Nullable FastExactNumber[] products;

        final @Nullable FastExactNumber[] ends;

        // The tightest that each product may be, and the loosest that each end may be, given their errors. Most cells
        // tighten nothing, and these tell so without touching an object.
        final long[] productAtMost;
        final long[] endAtLeast;

        /** The nodes whose ends have changed, the earliest first. */
        final Set<Integer> waiting = new LinkedHashSet<>();

        Side(int sign, CellGraph graph) {
            this.sign = sign;
            products = new FastExactNumber[graph.cells()];
            productAtMost = new long[graph.cells()];
            Arrays.fill(productAtMost, Long.MIN_VALUE / 2);
            ends = new FastExactNumber[graph.nodes()];
            endAtLeast = new long[graph.nodes()];
        }

        void bound(int cell, FastExactNumber product) {
            products[cell] = product;
            productAtMost[cell] = sign * product.log() + product.error();
        }

        void move(int node, FastExactNumber end, boolean forGood) {
            ends[node] = end;
            endAtLeast[node] = forGood ? Long.MAX_VALUE : sign * end.log() - end.error();
            waiting.add(node);
        }
    }

    DivisorBounds(MatrixSolution solution) {
        var problem = solution.problem();
        graph = problem.graph();
        low = new Side(1, graph);
        high = new Side(-1, graph);
        fixed = new boolean[graph.nodes()];
        avoided = new FastExactNumber[graph.cells()];
        var points = new RoundingPoints(problem.rounding());
        for (int cell = 0; cell < graph.cells(); cell++) {
            var votes = FastExactNumber.of(problem.votes()[cell]);
            int seats = solution.certain()[cell];
            var toGain = votes.over(points.at(seats + 1));
            low.bound(cell, toGain);
            if (solution.isTied(cell)) {
                high.bound(cell, toGain);
            } else if (seats > problem.least()[cell]) {
                high.bound(cell, votes.over(points.at(seats)));
            } else if (seats > 0 && !problem.rounding().seatsEveryone()) {
                avoided[cell] = votes.over(points.at(seats));
            }
        }
    }

    /** Frees every divisor. */
    void reset() {
        for (var side : List.of(low, high)) {
            Arrays.fill(side.ends, null);
            Arrays.fill(side.endAtLeast, Long.MIN_VALUE / 4);
        }
        Arrays.fill(fixed, false);
    }

    OpenInterval of(int node) {
        return new OpenInterval(low.ends[node], high.ends[node]);
    }

    /** Whether this value would put a guaranteed cell right on its rounding point, where it would look tied. */
    boolean looksTied(int node, FastExactNumber value) {
        for (int cell : graph.cellsAt(node)) {
            var product = avoided[cell];
            if (product != null) {
                int other = graph.across(cell, node);
                if (fixed[other]
                        && value.times(Objects.requireNonNull(low.ends[other])).compareWith(product) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes effect on the others with {@link #propagate()}. */
    void fix(int node, FastExactNumber value) {
        low.move(node, value, true);
        high.move(node, value, true);
        fixed[node] = true;
    }

    void propagate() {
        while (!low.waiting.isEmpty() || !high.waiting.isEmpty()) {
            while (!low.waiting.isEmpty()) {
                tighten(low, high);
            }
            while (!high.waiting.isEmpty()) {
                tighten(high, low);
            }
        }
    }

    /** A node's low end caps its neighbours' high ends, and its high end lifts their low ends. */
    private void tighten(Side from, Side to) {
        int node = from.waiting.iterator().next();
        from.waiting.remove(node);
        var end = Objects.requireNonNull(from.ends[node]);
        long shift = end.error() - to.sign * end.log();
        for (int cell : graph.cellsAt(node)) {
            int other = graph.across(cell, node);
            if (to.productAtMost[cell] + shift >= to.endAtLeast[other]) {
                var bound = Objects.requireNonNull(to.products[cell]).over(end);
                var old = to.ends[other];
                if (old == null || to.sign * bound.compareWith(old) > 0) {
                    to.move(other, bound, false);
                }
            }
        }
    }
}
