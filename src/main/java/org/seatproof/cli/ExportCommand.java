package org.seatproof.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.seatproof.cli.pipeline.Examined;
import org.seatproof.cli.pipeline.Report;
import org.seatproof.count.Count;
import org.seatproof.count.Tally;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.input.exchange.bazi.BaziWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "export",
        sortOptions = false,
        description = "Write an election as a .bazi file, to cross-check it with BAZI.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    OneElection source = new OneElection();

    @Mixin
    OutputFile output = new OutputFile();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var report = new Report();
        var examined = source.examine(terminal, report);
        var export = examined.flatMap(it -> export(it, report));
        terminal.report(report.problems());
        if (export.isEmpty() || !report.isFit()) {
            return Exit.of(report.verdict());
        }
        output.check(terminal, examined.orElseThrow().file().paths(), "");
        output.write(terminal, export.get().text());
        export.get().remarks().forEach(terminal::tell);
        return Exit.DONE;
    }

    private Optional<BaziWriter.Export> export(Examined examined, Report report) {
        var election = (Election) examined.file().entry();
        return Optional.ofNullable(examined.result())
                .flatMap(result ->
                        report.take(BaziWriter.of(terminal.show(source.file), election, result, ExportCommand::count)));
    }

    private static Optional<Result> count(Election election) {
        return Count.of(election) instanceof Tally.Done done ? Optional.of(done.result()) : Optional.empty();
    }
}
