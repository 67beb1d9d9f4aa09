package org.seatproof.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.seatproof.build.ProblemReport;
import org.seatproof.build.TwoResults;
import org.seatproof.diff.DiffText;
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
        var report = new ProblemReport();
        report.acceptArguments(accept.tokens);
        var results = terminal.during(
                        "Reading and counting", () -> TwoResults.read(terminal.directory(), earlier, later, report))
                .orElse(null);
        if (results == null) {
            terminal.report(report.problems());
            return ExitCode.of(report.verdict());
        }
        var oldDay = results.before().election().about().date();
        var newDay = results.after().election().about().date();
        if (!oldDay.equals(newDay)) {
            terminal.tell("note: these elections were held on different days, " + oldDay + " and " + newDay + ".");
        }
        var diff = results.diff();
        terminal.print(DiffText.of(diff));
        return diff.seatsOrPeopleDiffer() ? ExitCode.MISMATCH : ExitCode.DONE;
    }
}
