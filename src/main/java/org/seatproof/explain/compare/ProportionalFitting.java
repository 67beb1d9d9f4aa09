package org.seatproof.explain.compare;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.seatproof.explain.matrix.Steps;

/**
 * The limit of iterative proportional fitting.
 *
 * <p>Scaling rows and columns by turns crawls where blocks are nearly separate, and never arrives where a share tends
 * to zero. Its limit minimises a convex function of the parties' factors, so Newton's method finds the same shares in
 * a few dozen steps. They are irrational as a rule, and decide no seat.
 */
final class ProportionalFitting {
    static final int DECIMALS = 9;

    /** One seat, in the last of those decimals, in which shares are given. */
    static final long SEAT = BigInteger.TEN.pow(DECIMALS).longValueExact();

    private static final double CLOSE_ENOUGH = 1e-10;
    private static final int MOST_STEPS = 1000;
    private static final int MOST_EXTRA_STEPS = 8;
    private static final int MOST_HALVINGS = 40;

    private final double[][] logs;
    private final int[] magnitudes;
    private final int[] due;
    private final Steps work;

    private ProportionalFitting(long[][] votes, int[] magnitudes, int[] due, Steps work) {
        this.magnitudes = magnitudes;
        this.due = due;
        this.work = work;
        logs = new double[magnitudes.length][due.length];
        for (int district = 0; district < magnitudes.length; district++) {
            for (int party = 0; party < due.length; party++) {
                logs[district][party] = StrictMath.log(due[party] == 0 ? 0 : (double) votes[district][party]);
            }
        }
    }

    /** The shares by district and party; empty if no scaling of the votes comes near the totals. */
    static Optional<long[][]> shares(long[][] votes, int[] magnitudes, int[] due, Steps work) {
        var fitting = new ProportionalFitting(votes, magnitudes, due, work);
        var state = fitting.new State(new double[due.length]);
        for (int steps = 0; steps < MOST_STEPS && !(state.error < CLOSE_ENOUGH); steps++) {
            state = fitting.improve(state);
        }
        if (!(state.error < CLOSE_ENOUGH)) {
            return Optional.empty();
        }
        // Continue to the precision of doubles, so that a share of exactly a half or a whole comes out as that.
        for (int steps = 0; steps < MOST_EXTRA_STEPS; steps++) {
            var better = fitting.improve(state);
            if (!(better.error < state.error)) {
                break;
            }
            state = better;
        }
        var shares = new long[magnitudes.length][due.length];
        for (int district = 0; district < shares.length; district++) {
            for (int party = 0; party < due.length; party++) {
                shares[district][party] = Math.round(state.shares[district][party] * SEAT);
            }
        }
        return Optional.of(shares);
    }

    /** The shares under the logarithms of some party factors, with every district fitted. */
    private final class State {
        final double[] factors;
        final double[][] shares = new double[magnitudes.length][due.length];
        final double[] lacking = Arrays.stream(due).asDoubleStream().toArray();
        double error;

        State(double[] factors) {
            this.factors = factors;
            work.take((long) Steps.OBJECT * magnitudes.length * due.length);
            for (int district = 0; district < magnitudes.length; district++) {
                if (magnitudes[district] > 0) {
                    fit(district);
                }
            }
            for (double off : lacking) {
                error = Math.max(error, Math.abs(off));
            }
        }

        private void fit(int district) {
            var row = shares[district];
            double largest = Double.NEGATIVE_INFINITY;
            for (int party = 0; party < row.length; party++) {
                largest = Math.max(largest, logs[district][party] + factors[party]);
            }
            double sum = 0;
            for (int party = 0; party < row.length; party++) {
                row[party] = StrictMath.exp(logs[district][party] + factors[party] - largest);
                sum += row[party];
            }
            for (int party = 0; party < row.length; party++) {
                row[party] *= magnitudes[district] / sum;
                lacking[party] -= row[party];
            }
        }
    }

    private State improve(State state) {
        work.take((long) due.length * due.length * (magnitudes.length + due.length) / 2);
        var step = solve(hessian(state), state.lacking.clone());
        var next = state;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            var factors = state.factors.clone();
            for (int party = 0; party < factors.length; party++) {
                factors[party] += Math.scalb(step[party], -halvings);
            }
            next = new State(factors);
            double descent = 0;
            for (int party = 0; party < factors.length; party++) {
                descent += step[party] * next.lacking[party];
            }
            // The step is judged by the slope, since the function's own values differ by less than doubles can show.
            if (descent >= 0 || next.error < state.error / 4) {
                break;
            }
        }
        return next;
    }

    /** The second derivatives, damped as Levenberg does, because a common factor of all parties changes nothing. */
    private double[][] hessian(State state) {
        var matrix = new double[due.length][due.length];
        for (int district = 0; district < magnitudes.length; district++) {
            var row = state.shares[district];
            for (int one = 0; one < row.length; one++) {
                for (int other = 0; other < one && row[one] > 0; other++) {
                    double link = row[one] * row[other] / magnitudes[district];
                    matrix[one][other] -= link;
                    matrix[other][one] -= link;
                    matrix[one][one] += link;
                    matrix[other][other] += link;
                }
            }
        }
        for (int party = 0; party < due.length; party++) {
            matrix[party][party] += state.error / 100 + matrix[party][party] * 1e-14;
        }
        return matrix;
    }

    /** Gaussian elimination, which needs no pivoting where the diagonal dominates. */
    private static double[] solve(double[][] matrix, double[] values) {
        int size = values.length;
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = pivot + 1; row < size; row++) {
                double multiple = matrix[row][pivot] / matrix[pivot][pivot];
                for (int column = pivot; column < size; column++) {
                    matrix[row][column] -= multiple * matrix[pivot][column];
                }
                values[row] -= multiple * values[pivot];
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int column = row + 1; column < size; column++) {
                values[row] -= matrix[row][column] * values[column];
            }
            values[row] /= matrix[row][row];
        }
        return values;
    }
}
