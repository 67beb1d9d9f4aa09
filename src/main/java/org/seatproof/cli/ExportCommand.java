package org.seatproof.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.seatproof.exchange.ExchangeOutcome;
import org.seatproof.exchange.Export;
import org.seatproof.exchange.OutputTarget;
import org.seatproof.exchange.OutputTarget.IfExists;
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
        return run(terminal, output, false, target -> Export.run(source.file, target, source.accept.tokens));
    }

    /** An import or an export. */
    interface Exchange {
        ExchangeOutcome into(OutputTarget target) throws IOException;
    }

    /** Runs it, and prints its outcome. */
    static int run(Terminal terminal, OutputFile output, boolean update, Exchange exchange) {
        var ifExists = update ? IfExists.UPDATE : output.force ? IfExists.REPLACE : IfExists.REFUSE;
        var name = output.path == null ? "" : terminal.show(output.path);
        ExchangeOutcome outcome;
        try {
            outcome = exchange.into(new OutputTarget(terminal.directory(), output.path, ifExists));
        } catch (OutputTarget.Occupied occupied) {
            throw new CommandFailure(
                    ExitCode.CANNOT_WRITE,
                    name + " exists, and is left as it is",
                    (name.matches("(?i).*\\.ya?ml") ? "Add --update to import new figures into it. " : "")
                            + "Add --force to replace it, with any changes that were made in it, or give --out another name.");
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(name, fault);
        }
        terminal.report(outcome.problems());
        if (output.path == null) {
            outcome.text().ifPresent(terminal.out()::print);
            terminal.out().flush();
        } else if (outcome.text().isPresent()) {
            terminal.tell("Wrote " + name + ".");
        }
        outcome.remarks().forEach(terminal::tell);
        return ExitCode.of(outcome.verdict());
    }
}
