package org.seatproof.apportion.solver;

import java.util.List;
import org.seatproof.apportion.Fraction;

/** All optimal seats of a problem: those that are certain, and the cells that may get one more. */
public final class MatrixSolution {
    /**
     * Nodes whose divisors a tie binds to each other.
     *
     * @param nodes the first is a column
     * @param squares of the divisors, if that column's is 1
     */
    public record Block(List<Integer> nodes, List<Fraction> squares) {}

    private final MatrixProblem problem;
    private final int[] certain;
    private final TiedCells ties;
    private final boolean[] tied;
    private final List<Block> blocks;

    MatrixSolution(MatrixProblem problem, int[] certain, TiedCells ties, List<Block> blocks) {
        this.problem = problem;
        this.certain = certain;
        this.ties = ties;
        this.blocks = blocks;
        tied = new boolean[certain.length];
        for (int cell : ties.cells()) {
            tied[cell] = true;
        }
    }

    public MatrixProblem problem() {
        return problem;
    }

    public int certain(int cell) {
        return certain[cell];
    }

    public boolean isTied(int cell) {
        return tied[cell];
    }

    public int[] tiedCells() {
        return ties.cells();
    }

    /** Those of the ties before any lot. */
    public List<Block> blocks() {
        return blocks;
    }

    /** The solutions in which this tied cell gets the further seat. */
    public MatrixSolution award(int cell) {
        var settled = certain.clone();
        var rest = ties.after(cell, settled);
        return new MatrixSolution(problem, settled, rest, blocks);
    }
}
