package org.seatproof.apportion;

import java.util.List;

/** All optimal seats of a problem: those that are certain, and the cells that may get one more. */
final class MatrixSolution {
    /**
     * Nodes whose divisors a tie binds to each other.
     *
     * @param nodes the first is a column
     * @param squares of the divisors, if that column's is 1
     */
    record Block(List<Integer> nodes, List<Fraction> squares) {}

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

    MatrixProblem problem() {
        return problem;
    }

    int certain(int cell) {
        return certain[cell];
    }

    boolean isTied(int cell) {
        return tied[cell];
    }

    int[] tiedCells() {
        return ties.cells();
    }

    /** Those of the ties before any lot. */
    List<Block> blocks() {
        return blocks;
    }

    /** The solutions in which this tied cell gets the further seat. */
    MatrixSolution award(int cell) {
        var settled = certain.clone();
        var rest = ties.after(cell, settled);
        return new MatrixSolution(problem, settled, rest, blocks);
    }
}
