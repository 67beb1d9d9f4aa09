package org.seatproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.seatproof.cli.pipeline.Examined;
import org.seatproof.cli.pipeline.Report;
import org.seatproof.count.Count;
import org.seatproof.count.Tally;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.exchange.bazi.BaziWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        sortOptions = false,
        description = "Write an election as a .bazi file, to cross-check it with BAZI.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "An election's file, or its folder.")
    Path file = Path.of("");

    @Mixin
    OutputFile output = new OutputFile();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var folder = new SourceFolder(terminal.directory());
        var report = new Report();
        var examined = report.take(folder.find(List.of(file)))
                .flatMap(found -> report.take(folder.read(only(found))))
                .map(Examined::of);
        examined.ifPresent(it -> report.add(it.problems(), it.verdict()));
        var export = examined.flatMap(it -> export(it, report));
        terminal.report(report.problems());
        if (export.isEmpty() || !report.isFit()) {
            return Exit.of(report.verdict());
        }
        output.check(terminal, examined.orElseThrow().file().paths());
        output.write(terminal, export.get().text());
        export.get().remarks().forEach(terminal::tell);
        return Exit.DONE;
    }

    private Path only(List<Path> found) {
        if (found.size() > 1) {
            throw notOne();
        }
        return found.get(0);
    }

    private Optional<BaziWriter.Export> export(Examined examined, Report report) {
        if (!(examined.file().entry() instanceof Election election)) {
            throw notOne();
        }
        return Optional.ofNullable(examined.result())
                .flatMap(result ->
                        report.take(BaziWriter.of(terminal.show(file), election, result, ExportCommand::count)));
    }

    private static Optional<Result> count(Election election) {
        return Count.of(election) instanceof Tally.Done done ? Optional.of(done.result()) : Optional.empty();
    }

    private Failure notOne() {
        return new Failure(
                Exit.BAD_INPUT,
                terminal.show(file) + " stands for several apportionments, and a .bazi file holds one",
                "Export each election's own file.");
    }
}
