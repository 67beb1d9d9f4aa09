package org.seatproof.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.build.message.CountMessages;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.diff.PublishedResults;
import org.seatproof.doubt.Doubts;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.input.ElectionFile;
import org.seatproof.proof.Proof;
import org.seatproof.proof.ProvedResult;
import org.seatproof.results.ResultFingerprint;
import org.seatproof.term.Succession;

/**
 * An election file after its count. This is the only way to a result, so none is printed or rendered without its proof.
 *
 * @param proved null for a parliament, where the count has failed, and where the file has an error
 * @param superseded the results that its corrections replace, by the name under {@code replaces}
 */
public record CheckedFile(
        ElectionFile file,
        @Nullable ProvedResult proved,
        Map<String, ProvedResult> superseded,
        List<Problem> problems,
        Verdict verdict) {

    /** Counts the election and proves the result. */
    public static CheckedFile of(ElectionFile file) {
        var problems = new ArrayList<Problem>();
        var superseded = readSuperseded(file, problems);
        if (!(file.entry() instanceof Election election)) {
            return new CheckedFile(file, null, superseded, problems, verdict(problems, Verdict.PUBLISHABLE));
        }
        var outcome = Count.of(election);
        if (outcome instanceof CountOutcome.Impossible impossible) {
            var verdict = verdict(problems, Verdict.IMPOSSIBLE);
            problems.addAll(locate(file, election, impossible.reasons()));
            return new CheckedFile(file, null, superseded, problems, verdict);
        }
        if (outcome instanceof CountOutcome.Refused refused) {
            problems.addAll(locate(file, election, refused.errors()));
            return new CheckedFile(file, null, superseded, problems, Verdict.BAD_INPUT);
        }
        var done = (CountOutcome.Done) outcome;
        var proved = Proof.prove(election, done.result());
        problems.addAll(locate(file, election, done.warnings()));
        Doubts.aboutResult(election, proved.result()).forEach(doubt -> problems.add(file.locate(doubt)));
        Succession.of(election, done.result()).problems().forEach(problem -> problems.add(file.locate(problem)));
        var stated = election.about().fingerprint();
        if (stated != null
                && election.derivation() == null
                && !ResultFingerprint.of(proved).equals(Optional.of(stated))) {
            problems.add(
                    error(
                            file,
                            List.of("fingerprint"),
                            "this is not the result that has this fingerprint: a rule, a vote, a seat or a person differs",
                            "Restore the file. For a correction, add an entry under \"corrections:\" and remove this line; \"seatproof compute\" then prints the new fingerprint."));
        }
        boolean openTie = done.result().outcome() == Result.Outcome.TIE
                && election.about().status() == ElectionInfo.Status.FINAL;
        var verdict = verdict(problems, openTie ? Verdict.OPEN_TIE : Verdict.PUBLISHABLE);
        if (openTie) {
            problems.add(error(
                    file,
                    List.of("status"),
                    "the result cannot be final while a tie awaits its lot",
                    "Record who won under \"lots:\", or publish the open tie with \"status: provisional\"."));
        }
        return new CheckedFile(file, verdict == Verdict.BAD_INPUT ? null : proved, superseded, problems, verdict);
    }

    private static Verdict verdict(List<Problem> problems, Verdict withoutError) {
        return problems.stream().anyMatch(Problem::isError) ? Verdict.BAD_INPUT : withoutError;
    }

    private static Map<String, ProvedResult> readSuperseded(ElectionFile file, List<Problem> problems) {
        var results = new HashMap<String, ProvedResult>();
        var corrections = file.entry().about().corrections();
        for (var attached : file.sourceFiles()) {
            if (corrections.stream().anyMatch(it -> attached.name().equals(it.replaces()))) {
                var reading = PublishedResults.read(attached.name(), attached.bytes());
                reading.value().ifPresent(result -> results.put(attached.name(), result));
                reading.problems().stream()
                        .filter(Problem::isError)
                        .forEach(problem -> problems.add(error(
                                file,
                                List.of("corrections"),
                                English.quoted(attached.name()) + " cannot be the superseded result: "
                                        + problem.cause(),
                                "Under \"replaces\", name a copy of the results.json as it was published.")));
            }
        }
        return Map.copyOf(results);
    }

    private static Problem error(ElectionFile file, List<String> keys, String cause, String remedy) {
        return file.locate(Problem.error(Location.ofKeys(keys), cause, remedy));
    }

    private static List<Problem> locate(ElectionFile file, Election election, List<CountFinding> findings) {
        return CountMessages.of(election, findings).stream().map(file::locate).toList();
    }
}
