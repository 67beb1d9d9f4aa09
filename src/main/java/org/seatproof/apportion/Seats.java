package org.seatproof.apportion;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The seats of a matrix: those that are certain, and the cells in which a lot decides on one more. Immutable. */
public final class Seats implements Outcome {
    private final Biproportional matrix;
    private final MatrixSolution solution;
    private final @Nullable Seats beforeLots;

    /** The solver's number for each cell, plus 1; 0 for a cell that can get no seat. */
    private final int[][] numbers;

    Seats(Biproportional matrix, MatrixSolution solution) {
        this(matrix, solution, null, new int[matrix.districts()][matrix.parties()]);
        var graph = solution.problem().graph();
        for (int cell = 0; cell < graph.cells(); cell++) {
            numbers[graph.row(cell)][graph.column(cell) - graph.rows()] = cell + 1;
        }
    }

    private Seats(Biproportional matrix, MatrixSolution solution, @Nullable Seats beforeLots, int[][] numbers) {
        this.matrix = matrix;
        this.solution = solution;
        this.beforeLots = beforeLots;
        this.numbers = numbers;
    }

    /** The seats that are certain. */
    public int at(int district, int party) {
        int number = numbers[district][party];
        return number == 0 ? 0 : solution.certain()[number - 1];
    }

    /** Whether the cell has one more seat in some apportionments, but not in all. */
    public boolean isTied(int district, int party) {
        int number = numbers[district][party];
        return number != 0 && solution.isTied(number - 1);
    }

    /** The tied cells, district by district; empty if the apportionment is unique. */
    public List<Position> ties() {
        var graph = solution.problem().graph();
        return Arrays.stream(solution.tied())
                .mapToObj(cell -> new Position(graph.row(cell), graph.column(cell) - graph.rows()))
                .toList();
    }

    /**
     * The seats once this cell has won its lot, with all that follows from it.
     *
     * @throws IllegalArgumentException if the cell is not tied
     */
    public Seats award(int district, int party) {
        if (!isTied(district, party)) {
            throw new IllegalArgumentException("the cell is not tied");
        }
        return new Seats(matrix, solution.award(numbers[district][party] - 1), beforeLots(), numbers);
    }

    /**
     * Short divisors that prove these seats, the same on every run. Only tied cells lie on rounding points. A district
     * or party without seats has none.
     */
    public Divisors divisors() {
        var tied = beforeLots().solution;
        var chosen = ShortDivisors.of(matrix.hasGuarantees() ? tied.problem().solveWithBindingGuarantees() : tied);
        return new Divisors(matrix, beforeLots(), chosen);
    }

    /** Somebody else's divisors, by index, to be held against these seats with {@link Divisors#misfits()}. */
    public Divisors divisors(Map<Integer, Divisor> districts, Map<Integer, Divisor> parties) {
        var given = new @Nullable FastExactNumber[matrix.districts() + matrix.parties()];
        districts.forEach((index, divisor) ->
                given[Objects.checkIndex(index, matrix.districts())] = FastExactNumber.rootOf(divisor.square()));
        parties.forEach((index, divisor) -> given[matrix.districts() + Objects.checkIndex(index, matrix.parties())] =
                FastExactNumber.rootOf(divisor.square()));
        return new Divisors(matrix, beforeLots(), given);
    }

    private Seats beforeLots() {
        return beforeLots == null ? this : beforeLots;
    }
}
