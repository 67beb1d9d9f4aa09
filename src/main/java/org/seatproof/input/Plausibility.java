package org.seatproof.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seatproof.election.Election;
import org.seatproof.election.Entry;
import org.seatproof.input.Problem.Severity;
import org.seatproof.input.doubt.Outliers;
import org.seatproof.input.doubt.Succession;
import org.seatproof.input.doubt.Totals;

/** Looks for figures that are possible to read but hard to believe, and checks what two files must agree on. */
public final class Plausibility {
    private Plausibility() {}

    /**
     * Warnings about the figures, and errors in how the file refers to its previous election.
     *
     * @param previous what {@code previous} names, if the caller has found it
     */
    public static List<Problem> check(ElectionFile file, Optional<? extends Entry> previous) {
        var problems = new ArrayList<Problem>();
        var entry = file.entry();
        previous.ifPresent(earlier -> Succession.faults(entry, earlier).stream()
                .limit(Limits.PROBLEMS)
                .forEach(fault -> problems.add(file.locate(fault, Severity.ERROR))));
        previous.ifPresent(earlier -> Succession.doubts(entry, earlier).stream()
                .limit(Limits.PROBLEMS)
                .forEach(doubt -> problems.add(file.locate(doubt, Severity.WARNING))));
        if (entry instanceof Election election) {
            var earlier = previous.filter(Election.class::isInstance).map(Election.class::cast);
            Stream.concat(Totals.doubts(election), Outliers.doubts(election, earlier))
                    .limit(Limits.PROBLEMS)
                    .forEach(doubt -> problems.add(file.locate(doubt, Severity.WARNING)));
        }
        problems.sort(Comparator.comparing((Problem problem) -> problem.at().file())
                .thenComparingInt(problem -> problem.at().line()));
        return problems;
    }
}
