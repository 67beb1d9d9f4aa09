package org.seatproof.explain.matrix;

import org.seatproof.apportion.FastExactNumber;

/**
 * Ends an analysis that would take too long. It counts steps and never reads the clock, so every machine leaves out the
 * same. A step is about the work of looking at one cell.
 */
public final class Steps {
    /** A few seconds' work. */
    private static final long MOST = 1_500_000_000;

    /** What it takes to make a small object and to use it once. */
    public static final int OBJECT = 10;

    /** What it takes to put one fact into words on the pages. */
    public static final int PRINTED = 5_000;

    private long taken;

    /** The analysis has used up its steps. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Throws {@link Exhausted} past the limit. */
    public void take(long steps) {
        taken += steps;
        if (taken > MOST) {
            throw new Exhausted();
        }
    }

    /** {@link FastExactNumber#compareWith}, which takes far longer for numbers that are nearly equal. */
    public int compare(FastExactNumber one, FastExactNumber other) {
        long factors = one.factorsToMultiply(other);
        take(OBJECT + factors * (10 + factors / 4));
        return one.compareWith(other);
    }
}
