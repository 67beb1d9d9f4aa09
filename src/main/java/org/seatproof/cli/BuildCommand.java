package org.seatproof.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.seatproof.base.English;
import org.seatproof.build.BuildOutcome;
import org.seatproof.build.SiteBuilder;
import org.seatproof.build.SourceWatcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        description = "Build the site from the elections.",
        footer = {
            "",
            "The site then holds these elections and those that they name as previous, as parts or as their base, and no others."
                    + " If anything is wrong or in doubt, it stays as it was."
        })
final class BuildCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    SourceArguments sources = new SourceArguments();

    @Mixin
    SiteOptions site = new SiteOptions();

    @Option(names = "--overwrite", description = "Replace files in the site's way that no build wrote.")
    boolean overwrite;

    @Option(names = "--strict", description = "Take every warning for an error, and publish nothing.")
    boolean strict;

    @Option(names = "--watch", description = "Keep running, and publish again on every change to the sources.")
    boolean watch;

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var request = sources.request(terminal, site.handouts()).withStrict(strict);
        var status = new StatusLine(terminal);
        var builder = new SiteBuilder(request, status::show);
        if (!watch) {
            return publish(builder, status);
        }
        terminal.tell("Publishing on every change to the sources. Ctrl+C ends it.");
        SourceWatcher.repeat(request, () -> {
            try {
                return publish(builder, status) != ExitCode.CANNOT_WRITE;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
                // No failure ends it: the site stays as it was, and the next change may correct the cause.
                return Main.tell(terminal, fault) != ExitCode.CANNOT_WRITE;
            }
        });
        return ExitCode.DONE;
    }

    private int publish(SiteBuilder builder, StatusLine status) {
        long start = System.nanoTime();
        BuildOutcome outcome;
        try (status) {
            outcome = builder.build(
                    site.destination(terminal, overwrite),
                    () -> terminal.tell("Waiting for another build into " + terminal.show(site.out) + " to end."));
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(terminal.show(site.out), fault);
        }
        terminal.report(outcome.report().problems());
        var counts = outcome.report().counts();
        var changes = outcome.changes();
        terminal.tell(
                changes == null
                        ? "Nothing was published: " + counts + (strict ? ", with --strict." : ".")
                        : "Published " + English.count(outcome.elections(), "election") + " in "
                                + terminal.show(site.out)
                                + ": "
                                + English.count(changes.files(), "file") + ", " + changes.written() + " written, "
                                + changes.deleted() + " deleted, " + (site.signingKey == null ? "" : "signed, ")
                                + (counts.isEmpty() ? "" : counts + ", ") + Terminal.since(start) + ".");
        return ExitCode.of(outcome.report().verdict());
    }
}
