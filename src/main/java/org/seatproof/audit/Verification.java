package org.seatproof.audit;

import java.util.List;
import org.seatproof.base.Problem;

/**
 * What came of verifying.
 *
 * @param problems an error for each mismatch and a warning for each note; if nothing could be told, one error says why
 * @param summary the verdict with what it covers, in whole sentences; empty if nothing could be told
 */
public record Verification(Outcome outcome, List<Problem> problems, String summary) {
    public enum Outcome {
        VERIFIED,
        /** All that never changes agrees. The rest takes the version that built the site. */
        PARTLY_VERIFIED,
        MISMATCH,
        /** Nothing can be told, through a fault that need not be the site's. */
        UNCHECKED
    }

    public Verification {
        problems = List.copyOf(problems);
    }
}
