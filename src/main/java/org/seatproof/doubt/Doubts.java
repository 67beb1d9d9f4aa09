package org.seatproof.doubt;

import java.util.List;
import java.util.Optional;
import org.seatproof.base.Problem;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Result;

/** Every check of an election. Each problem has its own severity and token, and is located by keys. */
public final class Doubts {
    private Doubts() {}

    /** What shows in an election, a scenario or a parliament without counting it. */
    public static List<Problem> about(ElectionOrParliament entry, Optional<? extends ElectionOrParliament> previous) {
        if (entry instanceof Election election && election.derivation() != null) {
            return List.of();
        }
        return Plausibility.keyed(entry, previous);
    }

    /** What shows once the election is counted. */
    public static List<Problem> aboutResult(Election election, Result result) {
        return AssumedSupport.movesASeat(election, result).toList();
    }
}
