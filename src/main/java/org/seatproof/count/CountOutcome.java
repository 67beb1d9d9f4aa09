package org.seatproof.count;

import java.util.List;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.election.Result;

/** What counting an election can come to. */
public sealed interface CountOutcome {
    /** A result, in which ties may still await their lots. */
    record Done(Result result, List<CountFinding> warnings) implements CountOutcome {
        public Done {
            warnings = List.copyOf(warnings);
        }
    }

    /** The election is stated correctly, but no apportionment meets its rules. */
    record Impossible(List<CountFinding> reasons) implements CountOutcome {
        public Impossible {
            reasons = List.copyOf(reasons);
        }
    }

    /** The election states something that its votes contradict, such as a lot without a tie. */
    record Refused(List<CountFinding> errors) implements CountOutcome {
        public Refused {
            errors = List.copyOf(errors);
        }
    }
}
