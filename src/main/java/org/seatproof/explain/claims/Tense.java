package org.seatproof.explain.claims;

import org.seatproof.election.ElectionInfo;

/** How to speak of seats: as won, as they stand in an unfinished count, or as a study would give them. */
public enum Tense {
    WON,
    SO_FAR,
    WOULD;

    public static Tense of(ElectionInfo.Status status, ElectionInfo.Kind kind) {
        if (!status.isComplete()) {
            return SO_FAR;
        }
        return kind == ElectionInfo.Kind.WHAT_IF ? WOULD : WON;
    }

    public static Tense of(ElectionInfo about) {
        return of(about.status(), about.kind());
    }
}
