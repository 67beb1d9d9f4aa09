package org.seatproof.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.count.Count;
import org.seatproof.count.Tally;
import org.seatproof.election.About;
import org.seatproof.election.Election;
import org.seatproof.election.Finding;
import org.seatproof.election.Result;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.Problem;
import org.seatproof.input.Problem.Severity;
import org.seatproof.proof.Proof;

/**
 * An election file after its count. This is the only way to a result, so none is printed or rendered without its proof.
 *
 * @param result null for a parliament, and where the count has failed
 */
public record Examined(ElectionFile file, @Nullable Result result, List<Problem> problems, Verdict verdict) {

    /** Counts the election and proves the result. */
    public static Examined of(ElectionFile file) {
        if (!(file.entry() instanceof Election election)) {
            return new Examined(file, null, List.of(), Verdict.FIT);
        }
        var tally = Count.of(election);
        if (tally instanceof Tally.Impossible impossible) {
            return new Examined(file, null, locate(file, impossible.reasons(), Severity.ERROR), Verdict.IMPOSSIBLE);
        }
        if (tally instanceof Tally.Refused refused) {
            return new Examined(file, null, locate(file, refused.errors(), Severity.ERROR), Verdict.BAD_INPUT);
        }
        var done = (Tally.Done) tally;
        var flaws = Proof.check(done.result());
        if (!flaws.isEmpty()) {
            throw new IllegalStateException("the result of " + election.id() + " fails its proof: " + flaws);
        }
        var problems = new ArrayList<>(locate(file, done.warnings(), Severity.WARNING));
        if (done.result().outcome() != Result.Outcome.TIE || election.about().status() != About.Status.FINAL) {
            return new Examined(file, done.result(), problems, Verdict.FIT);
        }
        var premature = new Finding(
                List.of("status"),
                "the result cannot be final while a tie awaits its lot",
                "Record who won under \"lots:\", or publish the open tie with \"status: provisional\".");
        problems.add(file.locate(premature, Severity.ERROR));
        return new Examined(file, done.result(), problems, Verdict.OPEN_TIE);
    }

    private static List<Problem> locate(ElectionFile file, List<Finding> findings, Severity severity) {
        return findings.stream().map(finding -> file.locate(finding, severity)).toList();
    }
}
