package org.seatproof.cli;

import org.seatproof.build.Verdict;

/** The exit codes. Offices script against them, so they never change. */
final class ExitCode {
    static final int DONE = 0;
    static final int MISMATCH = 1;
    static final int BAD_INPUT = 2;
    static final int IMPOSSIBLE = 3;
    static final int TIE = 4;
    static final int CANNOT_WRITE = 5;
    static final int BUG = 70;

    private ExitCode() {}

    static int of(Verdict verdict) {
        return switch (verdict) {
            case PUBLISHABLE -> DONE;
            case OPEN_TIE -> TIE;
            case IMPOSSIBLE -> IMPOSSIBLE;
            case BAD_INPUT -> BAD_INPUT;
            case FILES_IN_THE_WAY -> CANNOT_WRITE;
        };
    }
}
