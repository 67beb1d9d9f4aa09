package org.seatproof.apportion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns the optimum of the rounded logarithms into the true one.
 *
 * <p>A cell's cost is off by less than two units, so a cycle that truly costs nothing or less has no slack above twice
 * its length. Every seat off such cycles is therefore certain. For the cells on them, exact fractions tell whether all
 * lie on their rounding points at once, which is a tie. If not, their exact distances from those points are magnified
 * and solved as a problem of their own, which gains some twenty bits each time.
 */
final class ExactRefinement {
    private ExactRefinement() {}

    static MatrixSolution settle(MatrixProblem problem, SeatFlow solved) {
        var whole = problem.graph();
        long tolerance = 4L * Math.min(whole.rows(), whole.nodes() - whole.rows());
        var seats = solved.seats.clone();
        var flow = solved;
        int @Nullable [] original = null;
        while (true) {
            var near = CheapCycles.cells(flow, tolerance);
            var cells = original == null ? near : CellGraph.pick(original, near);
            var graph = whole.only(cells);
            var taken = new int[cells.length];
            var products = new Fraction[cells.length];
            var squaredPoints = new HashMap<Integer, Fraction>();
            for (int k = 0; k < cells.length; k++) {
                taken[k] = flow.slack(near[k], graph.column(k)) <= tolerance ? 1 : 0;
                seats[cells[k]] -= taken[k];
                var point = squaredPoints.computeIfAbsent(seats[cells[k]] + 1, problem.rounding()::squaredPoint);
                products[k] = Fraction.of(problem.votes()[cells[k]]).squared().over(point);
            }
            var blocks = blocks(graph, products);
            var distances = magnifiedDistances(graph, products, blocks);
            if (distances.isEmpty()) {
                return new MatrixSolution(problem, seats, cells, taken, blocks);
            }
            flow = SeatFlow.ofSingleSeats(graph, distances.get(), new int[cells.length], graph.totals(taken));
            flow.solve();
            for (int k = 0; k < cells.length; k++) {
                seats[cells[k]] += flow.seats[k];
            }
            original = cells;
        }
    }

    /** For each connected set of cells, the squared divisors that put a spanning tree of it on its rounding points. */
    private static List<MatrixSolution.Block> blocks(CellGraph graph, Fraction[] products) {
        var blocks = new ArrayList<MatrixSolution.Block>();
        var seen = new boolean[graph.nodes()];
        for (int root = graph.rows(); root < seen.length; root++) {
            if (seen[root] || graph.cellsAt(root).length == 0) {
                continue;
            }
            var nodes = new ArrayList<>(List.of(root));
            var squares = new ArrayList<>(List.of(Fraction.ONE));
            seen[root] = true;
            for (int k = 0; k < nodes.size(); k++) {
                for (int cell : graph.cellsAt(nodes.get(k))) {
                    int other = graph.across(cell, nodes.get(k));
                    if (!seen[other]) {
                        seen[other] = true;
                        nodes.add(other);
                        squares.add(products[cell].over(squares.get(k)));
                    }
                }
            }
            blocks.add(new MatrixSolution.Block(nodes, squares));
        }
        return blocks;
    }

    /** The logarithms of quotient ÷ rounding point, scaled so that the largest fills 40 bits; empty if all are 0. */
    private static Optional<long[]> magnifiedDistances(
            CellGraph graph, Fraction[] products, List<MatrixSolution.Block> blocks) {
        var square = new Fraction[graph.nodes()];
        for (var block : blocks) {
            for (int k = 0; k < block.nodes().size(); k++) {
                square[block.nodes().get(k)] = block.squares().get(k);
            }
        }
        // As mantissa and exponent, since a distance may be too small for a double.
        var mantissa = new double[products.length];
        var exponent = new int[products.length];
        int largest = Integer.MIN_VALUE;
        for (int cell = 0; cell < products.length; cell++) {
            var row = square[graph.row(cell)];
            var column = square[graph.column(cell)];
            var below = products[cell].denominator().multiply(row.numerator()).multiply(column.numerator());
            var above = products[cell].numerator().multiply(row.denominator()).multiply(column.denominator());
            var gap = above.subtract(below);
            if (gap.signum() != 0) {
                exponent[cell] = gap.bitLength() - below.bitLength();
                double ratio = leadingBits(gap) / leadingBits(below);
                double plain = Math.scalb(ratio, exponent[cell]);
                mantissa[cell] = exponent[cell] < -100 ? ratio : ratio * StrictMath.log1p(plain) / plain;
                largest = Math.max(largest, exponent[cell]);
            }
        }
        if (largest == Integer.MIN_VALUE) {
            return Optional.empty();
        }
        var distances = new long[products.length];
        for (int cell = 0; cell < distances.length; cell++) {
            distances[cell] = Math.round(Math.scalb(mantissa[cell], exponent[cell] - largest + 40));
        }
        return Optional.of(distances);
    }

    private static double leadingBits(BigInteger value) {
        return value.shiftRight(value.bitLength() - 62).doubleValue();
    }
}
