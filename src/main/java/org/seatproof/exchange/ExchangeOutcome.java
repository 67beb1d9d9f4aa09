package org.seatproof.exchange;

import java.util.List;
import java.util.Optional;
import org.seatproof.base.Problem;
import org.seatproof.build.Verdict;

/**
 * How an import or an export ended.
 *
 * @param problems those that no token accepts
 * @param text of the file; absent, and nothing is written, if a problem stops the run
 * @param remarks lines for a person on what was read and done
 */
public record ExchangeOutcome(Verdict verdict, List<Problem> problems, Optional<String> text, List<String> remarks) {
    public ExchangeOutcome {
        problems = List.copyOf(problems);
        remarks = List.copyOf(remarks);
    }

    static ExchangeOutcome refused(List<Problem> problems) {
        return new ExchangeOutcome(Verdict.BAD_INPUT, problems, Optional.empty(), List.of());
    }
}
