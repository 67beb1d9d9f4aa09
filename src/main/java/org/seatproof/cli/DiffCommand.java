package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.seatproof.base.Problem;
import org.seatproof.build.CheckedFile;
import org.seatproof.build.ProblemReport;
import org.seatproof.build.SingleElection;
import org.seatproof.build.Verdict;
import org.seatproof.diff.DiffText;
import org.seatproof.diff.PublishedResults;
import org.seatproof.diff.ResultDiff;
import org.seatproof.proof.ProvedResult;
import org.seatproof.results.ResultsReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code seatproof diff}: says what a recount or a correction changes. */
@Command(
        name = "diff",
        description =
                "Say which votes, seats and people differ between two results. Exits with 1 if a seat or an elected person does.")
final class DiffCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "OLD", description = "An election's file or folder, or a results.json.")
    Path earlier = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The same for the later result.")
    Path later = Path.of("");

    @Mixin
    AcceptOption accept = new AcceptOption();

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        // What is doubtful in the earlier result may be just what the later one corrects.
        var ofEarlier = new ProblemReport(ProblemReport.OnDoubt.IGNORE);
        var before = read(earlier, ofEarlier);
        var report = new ProblemReport();
        report.acceptArguments(accept.tokens);
        report.add("", ofEarlier.problems().stream().filter(Problem::isError).toList(), ofEarlier.verdict());
        var after = read(later, report);
        if (before.isEmpty() || after.isEmpty() || report.verdict() == Verdict.BAD_INPUT) {
            terminal.report(report.problems());
            return ExitCode.of(report.verdict());
        }
        var oldDay = before.get().election().about().date();
        var newDay = after.get().election().about().date();
        if (!oldDay.equals(newDay)) {
            terminal.tell("note: these elections were held on different days, " + oldDay + " and " + newDay + ".");
        }
        var diff = ResultDiff.of(before.get(), after.get());
        var votes = DiffText.votes(diff);
        print("Rules", diff.rulesDiffer() ? List.of("The two were counted under different rules.") : List.of());
        print("Votes", votes);
        print("Seats", DiffText.seats(diff));
        print("People", DiffText.people(diff));
        if (diff.seatsOrPeopleDiffer()) {
            return ExitCode.MISMATCH;
        }
        terminal.print(
                votes.isEmpty()
                        ? "No vote, no seat and no elected person differs."
                        : "No seat and no elected person differs.");
        return ExitCode.DONE;
    }

    private Optional<ProvedResult> read(Path typed, ProblemReport report) {
        var file = terminal.resolve(typed);
        if (Files.isRegularFile(file)) {
            try (var in = Files.newInputStream(file)) {
                var bytes = in.readNBytes(ResultsReader.MAX_BYTES + 1);
                if (ResultsReader.recognises(bytes)) {
                    return report.take(PublishedResults.read(terminal.show(file), bytes));
                }
            } catch (IOException unreadable) {
                throw new CommandFailure(
                        ExitCode.BAD_INPUT, "could not read " + terminal.show(file), "Check the file's permissions.");
            }
        }
        return SingleElection.read(terminal.directory(), typed, report).map(CheckedFile::proved);
    }

    private void print(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            terminal.print(heading);
            lines.forEach(line -> terminal.print("  " + TextColumns.printable(line)));
            terminal.print("");
        }
    }
}
