package org.seatproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.seatproof.cli.pipeline.Examined;
import org.seatproof.cli.pipeline.Report;
import org.seatproof.election.Election;
import org.seatproof.election.Parliament;
import org.seatproof.election.Result;
import org.seatproof.input.Plausibility;
import org.seatproof.input.SourceFolder;
import org.seatproof.site.download.ResultsJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compute", description = "Print one election's apportionment.")
final class ComputeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "An election's file, or its folder.")
    Path file = Path.of("");

    @Option(names = "--json", description = "Print its results.json in place of the tables.")
    boolean json;

    ComputeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var folder = new SourceFolder(terminal.directory());
        var report = new Report();
        var examined = report.take(folder.find(List.of(file)))
                .flatMap(found -> report.take(folder.read(only(found))))
                .map(Examined::of);
        examined.ifPresent(it -> {
            report.add(Plausibility.check(it.file(), Optional.empty()));
            report.add(it.problems(), it.verdict());
        });
        terminal.report(report.problems());
        if (examined.isPresent() && examined.get().file().entry() instanceof Parliament parliament) {
            throw new Failure(
                    Exit.BAD_INPUT,
                    terminal.show(file) + " is a parliament, whose parts are apportioned one by one",
                    "Compute one of them: " + Columns.printable(String.join(", ", parliament.parts())) + ".");
        }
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

    private Path only(List<Path> found) {
        if (found.size() > 1) {
            throw new Failure(
                    Exit.BAD_INPUT,
                    terminal.show(file) + " holds " + found.size() + " elections",
                    "Name one of them, such as " + terminal.show(found.get(0)) + ".");
        }
        return found.get(0);
    }
}
