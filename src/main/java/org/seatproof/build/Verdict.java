package org.seatproof.build;

/** Whether the sources can be published, from the mildest obstacle to the gravest. */
public enum Verdict {
    PUBLISHABLE,
    /** An election claims to be final while a tie awaits its lot. */
    OPEN_TIE,
    IMPOSSIBLE,
    BAD_INPUT
}
