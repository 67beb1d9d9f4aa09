package org.seatproof.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.seatproof.base.English;
import org.seatproof.build.BuildOutcome;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.SourceWatcher;
import org.seatproof.preview.Preview;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Preview the site on this machine, and rebuild it on every change.",
        footer = {"", "The preview is built in .seatproof-cache. The published site is not touched."})
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    SourceArguments sources = new SourceArguments();

    @Option(
            names = {"-p", "--port"},
            paramLabel = "PORT",
            description = "The port; 0 for any free one (default: 8000).")
    int port = 8000;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (port < 0 || port > 65_535) {
            throw new CommandFailure(ExitCode.BAD_INPUT, "there is no port " + port, "Choose one from 1024 to 65535.");
        }
        var request = sources.request(terminal, BuildRequest.Handouts.MADE);
        var status = new StatusLine(terminal);
        try (var preview = new Preview(request, port, status::show)) {
            terminal.print(preview.address().toString());
            terminal.out().flush();
            terminal.tell("Serving the preview at this address. Ctrl+C ends it.");
            SourceWatcher.repeat(request, () -> rebuild(preview, status));
            return ExitCode.DONE;
        } catch (IOException fault) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    "could not listen on port " + port + ": " + fault.getMessage(),
                    "Choose another with --port, or let the system choose with --port 0.");
        }
    }

    /** Says whether it could write. No failure ends the preview: the next change may correct it. */
    private boolean rebuild(Preview preview, StatusLine status) {
        long start = System.nanoTime();
        BuildOutcome run;
        try (status) {
            run = preview.rebuild();
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            var message = Main.message(
                    fault instanceof IOException writing ? CommandFailure.cannotWrite("the preview", writing) : fault);
            preview.fail(message);
            terminal.tell(message);
            return !(fault instanceof IOException);
        }
        terminal.report(run.report().problems());
        terminal.tell(
                run.report().isPublishable()
                        ? "Built " + run.rendered() + " of " + English.count(run.elections(), "election") + " in "
                                + Terminal.since(start) + "."
                        : "Found " + run.report().counts() + ".");
        return true;
    }
}
