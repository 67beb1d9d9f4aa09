package org.seatproof.apportion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tries every way of giving out the seats. Its costs are exact products, written from the definitions alone. */
public final class BruteForce {
    private final Fraction[][] weights;
    private final int[] rowRoom;
    private final int[] columnRoom;
    private final Rounding rounding;
    private final Collection<Position> guaranteed;
    private final boolean everyoneSeated;
    private final int[][] seats;
    private final Map<List<Integer>, Fraction> worth = new HashMap<>();
    private final List<int[][]> best = new ArrayList<>();
    private @Nullable Fraction bestScore;

    private BruteForce(
            Fraction[][] weights, int[] rows, int[] columns, Rounding rounding, Collection<Position> guaranteed) {
        this.weights = weights;
        rowRoom = rows.clone();
        columnRoom = columns.clone();
        this.rounding = rounding;
        this.guaranteed = guaranteed;
        everyoneSeated = squaredPoint(1).signum() == 0;
        seats = new int[rows.length][columns.length];
    }

    /** All apportionments: the matrices that meet the totals with the greatest product of votes ÷ rounding point. */
    public static List<int[][]> matrices(
            long[][] votes, int[] rows, int[] columns, Rounding rounding, Collection<Position> guaranteed) {
        var weights = Arrays.stream(votes)
                .map(row -> Arrays.stream(row).mapToObj(Fraction::of).toArray(Fraction[]::new))
                .toArray(Fraction[][]::new);
        var search = new BruteForce(weights, rows, columns, rounding, guaranteed);
        search.place(0, Fraction.ONE);
        return search.best;
    }

    /** All apportionments of one row. */
    public static List<int[]> vectors(List<Fraction> weights, int total, Rounding rounding) {
        var room = new int[weights.size()];
        Arrays.fill(room, total);
        var search = new BruteForce(
                new Fraction[][] {weights.toArray(Fraction[]::new)}, new int[] {total}, room, rounding, List.of());
        search.place(0, Fraction.ONE);
        return search.best.stream().map(matrix -> matrix[0]).toList();
    }

    /** Rows are filled exactly and no column is overfilled, so equal sums make the columns exact too. */
    private void place(int cell, Fraction score) {
        int row = cell / columnRoom.length;
        int column = cell % columnRoom.length;
        if (row == rowRoom.length) {
            record(score);
            return;
        }
        var weight = weights[row][column];
        boolean mustHaveOne = weight.signum() > 0 && (everyoneSeated || guaranteed.contains(new Position(row, column)));
        int most = weight.signum() == 0 ? 0 : Math.min(rowRoom[row], columnRoom[column]);
        var running = score;
        for (int count = 0; count <= most; count++) {
            if (count > (mustHaveOne ? 1 : 0)) {
                running = running.times(worth.computeIfAbsent(
                        List.of(row, column, count), key -> weight.squared().over(squaredPoint(key.get(2)))));
            }
            if ((count > 0 || !mustHaveOne) && (column < columnRoom.length - 1 || count == rowRoom[row])) {
                seats[row][column] = count;
                rowRoom[row] -= count;
                columnRoom[column] -= count;
                place(cell + 1, running);
                rowRoom[row] += count;
                columnRoom[column] += count;
            }
        }
    }

    private void record(Fraction score) {
        int order = bestScore == null ? 1 : score.compareTo(bestScore);
        if (order > 0) {
            best.clear();
            bestScore = score;
        }
        if (order >= 0) {
            best.add(Arrays.stream(seats).map(int[]::clone).toArray(int[][]::new));
        }
    }

    private Fraction squaredPoint(long n) {
        var lower = Fraction.of(n - 1);
        var upper = Fraction.of(n);
        var arithmeticMean = lower.plus(upper).over(Fraction.of(2));
        return switch (rounding) {
            case STANDARD -> arithmeticMean.squared();
            case DOWN -> upper.squared();
            case UP -> lower.squared();
            case GEOMETRIC -> lower.times(upper);
            case HARMONIC -> lower.times(upper).over(arithmeticMean).squared();
        };
    }
}
