package org.seatproof.cli;

import java.util.concurrent.Callable;
import org.seatproof.cli.pipeline.Examined;
import org.seatproof.cli.pipeline.Report;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.site.download.ResultsJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compute", description = "Print one election's apportionment.")
final class ComputeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    OneElection source = new OneElection();

    @Option(names = "--json", description = "Print its results.json in place of the tables.")
    boolean json;

    ComputeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var report = new Report();
        var examined = source.examine(terminal, report);
        terminal.report(report.problems());
        var result = examined.map(Examined::result).orElse(null);
        if (result == null) {
            return Exit.of(report.verdict());
        }
        var election = (Election) examined.orElseThrow().file().entry();
        if (json) {
            terminal.out().writeBytes(ResultsJson.of(election, result));
        } else {
            terminal.print(ResultTable.of(election, result));
        }
        return result.outcome() == Result.Outcome.TIE ? Exit.TIE : Exit.DONE;
    }
}
