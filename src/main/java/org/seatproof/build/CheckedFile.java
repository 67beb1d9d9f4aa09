package org.seatproof.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.build.message.CountMessages;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.problem.Finding;
import org.seatproof.input.problem.Problem;
import org.seatproof.input.problem.Problem.Severity;
import org.seatproof.proof.Proof;
import org.seatproof.proof.ProvedResult;
import org.seatproof.term.Succession;

/**
 * An election file after its count. This is the only way to a result, so none is printed or rendered without its proof.
 *
 * @param proved null for a parliament, where the count has failed, and where a change of members cannot be
 */
public record CheckedFile(ElectionFile file, @Nullable ProvedResult proved, List<Problem> problems, Verdict verdict) {

    /** Counts the election and proves the result. */
    public static CheckedFile of(ElectionFile file) {
        if (!(file.entry() instanceof Election election)) {
            return new CheckedFile(file, null, List.of(), Verdict.PUBLISHABLE);
        }
        var outcome = Count.of(election);
        if (outcome instanceof CountOutcome.Impossible impossible) {
            return new CheckedFile(
                    file, null, locate(file, election, impossible.reasons(), Severity.ERROR), Verdict.IMPOSSIBLE);
        }
        if (outcome instanceof CountOutcome.Refused refused) {
            return new CheckedFile(
                    file, null, locate(file, election, refused.errors(), Severity.ERROR), Verdict.BAD_INPUT);
        }
        var done = (CountOutcome.Done) outcome;
        var proved = Proof.prove(election, done.result());
        var problems = new ArrayList<>(locate(file, election, done.warnings(), Severity.WARNING));
        var impossibleChanges = Succession.of(election, done.result()).errors();
        if (!impossibleChanges.isEmpty()) {
            for (var change : impossibleChanges) {
                var keys = List.of("changes", Integer.toString(change.index()));
                problems.add(file.locate(new Finding(keys, change.message(), change.remedy()), Severity.ERROR));
            }
            return new CheckedFile(file, null, problems, Verdict.BAD_INPUT);
        }
        if (done.result().outcome() != Result.Outcome.TIE || election.about().status() != ElectionInfo.Status.FINAL) {
            return new CheckedFile(file, proved, problems, Verdict.PUBLISHABLE);
        }
        var premature = new Finding(
                List.of("status"),
                "the result cannot be final while a tie awaits its lot",
                "Record who won under \"lots:\", or publish the open tie with \"status: provisional\".");
        problems.add(file.locate(premature, Severity.ERROR));
        return new CheckedFile(file, proved, problems, Verdict.OPEN_TIE);
    }

    private static List<Problem> locate(
            ElectionFile file, Election election, List<CountFinding> findings, Severity severity) {
        return CountMessages.of(election, findings).stream()
                .map(finding -> file.locate(finding, severity))
                .toList();
    }
}
