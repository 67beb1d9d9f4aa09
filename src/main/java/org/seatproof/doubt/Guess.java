package org.seatproof.doubt;

import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Severity;
import org.seatproof.election.ElectionInfo.Status;
import org.seatproof.election.ElectionOrParliament;

/** A sign that honest figures sometimes show too. It must not hold up election night, so it stops only a final result. */
final class Guess {
    private Guess() {}

    static Problem of(ElectionOrParliament entry, Problem doubt) {
        return entry.about().status() == Status.FINAL ? doubt : doubt.withSeverity(Severity.WARNING);
    }
}
