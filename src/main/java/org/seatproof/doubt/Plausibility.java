package org.seatproof.doubt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.base.NonPartyLabels;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problem.Severity;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.input.ElectionFile;

/** Looks for figures that are possible to read but hard to believe, and checks what two files must agree on. */
public final class Plausibility {
    private Plausibility() {}

    /**
     * Warnings about the figures, and errors in how the file refers to its previous election.
     *
     * @param previous what {@code previous} names, if the caller has found it
     */
    public static List<Problem> check(ElectionFile file, Optional<? extends ElectionOrParliament> previous) {
        return keyed(file.entry(), previous).stream()
                .map(file::locate)
                .sorted(Comparator.comparing((Problem problem) -> problem.at().file())
                        .thenComparingInt(problem -> problem.at().line()))
                .toList();
    }

    static List<Problem> keyed(ElectionOrParliament entry, Optional<? extends ElectionOrParliament> previous) {
        var problems = new ArrayList<Problem>();
        previous.ifPresent(earlier -> problems.addAll(PreviousElectionChecks.errors(entry, earlier)));
        previous.ifPresent(earlier -> PreviousElectionChecks.warnings(entry, earlier).stream()
                .limit(Limits.PROBLEMS)
                .forEach(warning -> problems.add(warning.withSeverity(Severity.WARNING))));
        if (entry instanceof Election election) {
            var earlier = previous.filter(Election.class::isInstance).map(Election.class::cast);
            Stream.of(ExcessVotes.warnings(election), Outliers.warnings(election, earlier), votesForNobody(election))
                    .flatMap(Function.identity())
                    .limit(Limits.PROBLEMS)
                    .forEach(warning -> problems.add(warning.withSeverity(Severity.WARNING)));
        }
        return problems;
    }

    /** A party that has a name of its own is taken to be one, whatever its id. */
    private static Stream<Problem> votesForNobody(Election election) {
        return election.parties().stream()
                .filter(party -> party.competes()
                        && NonPartyLabels.isForNobody(party.id())
                        && NonPartyLabels.isForNobody(party.name().in("")))
                .map(party -> Problem.error(
                        Location.ofKeys("parties", party.id()),
                        English.quoted(party.id()) + " competes for seats, but sounds like blank or invalid votes",
                        "If it is those, remove it and its votes. If it is a party, give it its full \"name\"."));
    }
}
