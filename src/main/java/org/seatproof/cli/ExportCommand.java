package org.seatproof.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.seatproof.build.CheckedFile;
import org.seatproof.build.ProblemReport;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.election.Election;
import org.seatproof.exchange.bazi.BaziWriter;
import org.seatproof.proof.Proof;
import org.seatproof.proof.ProvedResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "export",
        sortOptions = false,
        description = "Write an election as a .bazi file, to cross-check it with BAZI.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ElectionArgument source = new ElectionArgument();

    @Mixin
    OutputFile output = new OutputFile();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var report = new ProblemReport();
        var checked = source.readAndCount(terminal, report);
        var export = checked.flatMap(it -> export(it, report));
        terminal.report(report.problems());
        if (export.isEmpty() || !report.isPublishable()) {
            return ExitCode.of(report.verdict());
        }
        output.check(terminal, checked.orElseThrow().file().paths(), "");
        output.write(terminal, export.get().text());
        export.get().remarks().forEach(terminal::tell);
        return ExitCode.DONE;
    }

    private Optional<BaziWriter.Export> export(CheckedFile checked, ProblemReport report) {
        return Optional.ofNullable(checked.proved())
                .flatMap(
                        proved -> report.take(BaziWriter.of(terminal.show(source.file), proved, ExportCommand::count)));
    }

    private static Optional<ProvedResult> count(Election election) {
        return Count.of(election) instanceof CountOutcome.Done done
                ? Optional.of(Proof.prove(election, done.result()))
                : Optional.empty();
    }
}
