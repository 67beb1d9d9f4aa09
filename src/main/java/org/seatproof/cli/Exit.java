package org.seatproof.cli;

import java.util.List;

/** The exit codes. Offices script against them, so they never change. */
final class Exit {
    static final int DONE = 0;
    static final int MISMATCH = 1;
    static final int BAD_INPUT = 2;
    static final int IMPOSSIBLE = 3;
    static final int TIE = 4;
    static final int CANNOT_WRITE = 5;
    static final int BUG = 70;

    /** Where several apply, the one that has to be dealt with first. */
    private static final List<Integer> BY_URGENCY =
            List.of(BUG, BAD_INPUT, IMPOSSIBLE, TIE, CANNOT_WRITE, MISMATCH, DONE);

    private Exit() {}

    static int graver(int one, int other) {
        return BY_URGENCY.indexOf(one) <= BY_URGENCY.indexOf(other) ? one : other;
    }
}
