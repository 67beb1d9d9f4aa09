package org.seatproof.cli;

import java.util.concurrent.Callable;
import org.seatproof.build.CheckedFile;
import org.seatproof.build.ProblemReport;
import org.seatproof.build.SingleElection;
import org.seatproof.build.Verdict;
import org.seatproof.election.Result;
import org.seatproof.results.ResultsJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compute", description = "Print one election's apportionment.")
final class ComputeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ElectionArgument source = new ElectionArgument();

    @Mixin
    RuleArguments rules = new RuleArguments();

    @Option(names = "--json", description = "Print its results.json in place of the tables.")
    boolean json;

    ComputeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var report = new ProblemReport();
        report.acceptArguments(source.accept.tokens);
        var examined = terminal.during(
                "Reading and counting",
                () -> SingleElection.read(terminal.directory(), source.file, rules.asYaml(), report));
        terminal.report(report.problems());
        var proved = examined.map(CheckedFile::proved).orElse(null);
        if (proved == null || report.verdict() == Verdict.BAD_INPUT) {
            return ExitCode.of(report.verdict());
        }
        if (json) {
            terminal.out().writeBytes(ResultsJson.of(proved));
        } else {
            terminal.print(ResultTable.of(proved));
        }
        return proved.result().outcome() == Result.Outcome.TIE ? ExitCode.TIE : ExitCode.DONE;
    }
}
