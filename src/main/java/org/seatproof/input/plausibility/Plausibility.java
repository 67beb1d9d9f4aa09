package org.seatproof.input.plausibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.problem.Limits;
import org.seatproof.input.problem.Problem;
import org.seatproof.input.problem.Problem.Severity;

/** Looks for figures that are possible to read but hard to believe, and checks what two files must agree on. */
public final class Plausibility {
    private Plausibility() {}

    /**
     * Warnings about the figures, and errors in how the file refers to its previous election.
     *
     * @param previous what {@code previous} names, if the caller has found it
     */
    public static List<Problem> check(ElectionFile file, Optional<? extends ElectionOrParliament> previous) {
        var problems = new ArrayList<Problem>();
        var entry = file.entry();
        previous.ifPresent(earlier -> PreviousElectionChecks.errors(entry, earlier).stream()
                .limit(Limits.PROBLEMS)
                .forEach(error -> problems.add(file.locate(error, Severity.ERROR))));
        previous.ifPresent(earlier -> PreviousElectionChecks.warnings(entry, earlier).stream()
                .limit(Limits.PROBLEMS)
                .forEach(warning -> problems.add(file.locate(warning, Severity.WARNING))));
        if (entry instanceof Election election) {
            var earlier = previous.filter(Election.class::isInstance).map(Election.class::cast);
            Stream.concat(ExcessVotes.warnings(election), Outliers.warnings(election, earlier))
                    .limit(Limits.PROBLEMS)
                    .forEach(warning -> problems.add(file.locate(warning, Severity.WARNING)));
        }
        problems.sort(Comparator.comparing((Problem problem) -> problem.at().file())
                .thenComparingInt(problem -> problem.at().line()));
        return problems;
    }
}
