package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.Destination;
import org.seatproof.build.ProblemReport;
import org.seatproof.build.SiteBuilder;
import org.seatproof.build.SourceWatcher;
import org.seatproof.preview.PreviewServer;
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
        var request =
                sources.request(terminal, BuildRequest.Handouts.POSTPONED).withOnDoubt(ProblemReport.OnDoubt.SHOW);
        var status = new StatusLine(terminal);
        var builder = new SiteBuilder(request, status::show);
        var watch = new SourceWatcher(request);
        try (var preview = new PreviewServer(request.previewFolder(), port, builder::makeHandout)) {
            terminal.print(preview.address().toString());
            terminal.out().flush();
            terminal.tell("Serving the preview at this address. Ctrl+C ends it.");
            while (true) {
                rebuild(builder, request.previewFolder(), preview, status);
                watch.awaitChange(SourceWatcher.FOREVER);
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
            return ExitCode.DONE;
        } catch (IOException fault) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    "could not listen on port " + port + ": " + fault.getMessage(),
                    "Choose another with --port, or let the system choose with --port 0.");
        }
    }

    /** No failure ends the preview: the next change may correct it. */
    private void rebuild(SiteBuilder builder, Path folder, PreviewServer preview, StatusLine status) {
        long start = System.nanoTime();
        String failure;
        try (status) {
            var run = builder.build(
                    new Destination(folder, true, null), () -> status.show("Waiting for another preview's build"));
            status.clear();
            var problems = run.report().problems();
            if (run.report().isPublishable()) {
                preview.built(problems.stream().map(Problem::render).toList());
                terminal.report(problems);
                terminal.tell("Built " + run.rendered() + " of " + English.count(run.elections(), "election") + " in "
                        + SummaryLine.since(start) + ".");
                return;
            }
            failure =
                    problems.stream().map(problem -> problem.render() + "\n\n").collect(Collectors.joining()) + "Found "
                            + SummaryLine.problemCounts(problems) + ".";
        } catch (IOException fault) {
            failure = Main.message(CommandFailure.cannotWrite(terminal.show(folder), fault));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            failure = Main.message(fault);
        }
        preview.failed(failure);
        terminal.tell(failure);
    }
}
