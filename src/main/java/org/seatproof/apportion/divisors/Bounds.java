package org.seatproof.apportion.divisors;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.solver.Graph;
import org.seatproof.apportion.solver.Solution;

/**
 * What remains possible for each divisor while they are fixed one by one. Each cell bounds the product of its two
 * divisors; following those bounds as far as they reach gives intervals in which every choice can be completed.
 */
final class Bounds {
    private final Graph graph;

    // For each cell, the bounds of the product. A cell at its least seats has no upper one.
    private final @Nullable Quantity[] leastProduct;
    private final @Nullable Quantity[] mostProduct;

    /** For a guaranteed cell with one seat, the product that would put it right on the first rounding point. */
    private final @Nullable Quantity[] avoidedProduct;

    // For each node.
    private final @Nullable Quantity[] low;
    private final @Nullable Quantity[] high;
    private final boolean[] fixed;

    /** Holds 2 × node for a changed low end, and 1 more for a changed high end. */
    private final ArrayDeque<Integer> changed = new ArrayDeque<>();

    private final boolean[] waiting;

    Bounds(Solution solution) {
        var problem = solution.problem();
        graph = problem.graph();
        leastProduct = new Quantity[graph.cells()];
        mostProduct = new Quantity[graph.cells()];
        avoidedProduct = new Quantity[graph.cells()];
        var points = new Points(problem.rounding());
        for (int cell = 0; cell < graph.cells(); cell++) {
            var votes = Quantity.of(problem.votes(cell));
            int seats = solution.certain(cell);
            leastProduct[cell] = votes.over(points.at(seats + 1));
            if (solution.isTied(cell)) {
                mostProduct[cell] = leastProduct[cell];
            } else if (seats > problem.least(cell)) {
                mostProduct[cell] = votes.over(points.at(seats));
            } else if (seats > 0 && !problem.rounding().seatsEveryone()) {
                avoidedProduct[cell] = votes.over(points.at(seats));
            }
        }
        low = new Quantity[graph.nodes()];
        high = new Quantity[graph.nodes()];
        fixed = new boolean[graph.nodes()];
        waiting = new boolean[2 * graph.nodes()];
    }

    /** Frees every divisor again. */
    void reset() {
        Arrays.fill(low, null);
        Arrays.fill(high, null);
        Arrays.fill(fixed, false);
    }

    boolean isFixed(int node) {
        return fixed[node];
    }

    Interval of(int node) {
        return new Interval(low[node], high[node]);
    }

    /** Whether this value would put a guaranteed cell right on its rounding point, where it would look tied. */
    boolean looksTied(int node, Quantity value) {
        for (int cell : graph.cellsAt(node)) {
            var product = avoidedProduct[cell];
            if (product != null) {
                int other = graph.across(cell, node);
                if (fixed[other]
                        && value.times(Objects.requireNonNull(low[other])).compareWith(product) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes effect on the others with {@link #propagate()}. */
    void fix(int node, Quantity value) {
        low[node] = value;
        high[node] = value;
        fixed[node] = true;
        enqueue(2 * node);
        enqueue(2 * node + 1);
    }

    void propagate() {
        while (!changed.isEmpty()) {
            int end = changed.remove();
            waiting[end] = false;
            if (end % 2 == 0) {
                tighten(end / 2, Objects.requireNonNull(low[end / 2]), mostProduct, high, -1);
            } else {
                tighten(end / 2, Objects.requireNonNull(high[end / 2]), leastProduct, low, 1);
            }
        }
    }

    /** A node's low end caps its neighbours' high ends (direction -1); its high end lifts their low ends (+1). */
    private void tighten(
            int node, Quantity end, @Nullable Quantity[] products, @Nullable Quantity[] ends, int direction) {
        for (int cell : graph.cellsAt(node)) {
            int other = graph.across(cell, node);
            if (fixed[other]) {
                continue;
            }
            var product = products[cell];
            var old = ends[other];
            if (product == null
                    || (old != null
                            && direction * (old.log() - product.log() + end.log())
                                    > (long) old.error() + product.error() + end.error())) {
                continue;
            }
            var bound = product.over(end);
            if (old == null || direction * bound.compareWith(old) > 0) {
                ends[other] = bound;
                enqueue(2 * other + (direction > 0 ? 0 : 1));
            }
        }
    }

    private void enqueue(int end) {
        if (!waiting[end]) {
            waiting[end] = true;
            changed.add(end);
        }
    }
}
