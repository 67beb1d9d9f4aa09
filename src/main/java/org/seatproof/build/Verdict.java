package org.seatproof.build;

/** Whether the sources can be published, from the mildest obstacle to the gravest. */
public enum Verdict {
    PUBLISHABLE,
    /** An election claims to be final while a tie awaits its lot. */
    OPEN_TIE,
    IMPOSSIBLE,
    /** An error, or a doubt that nobody has accepted. */
    BAD_INPUT,
    /** Something that no build wrote stands where the site needs a file. */
    FILES_IN_THE_WAY
}
