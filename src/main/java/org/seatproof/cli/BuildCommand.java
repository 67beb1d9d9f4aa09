package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.build.BuildOutcome;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.Destination;
import org.seatproof.build.SiteBuilder;
import org.seatproof.build.SourceWatcher;
import org.seatproof.publish.ForeignFilesInTheWay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        description = "Build the site from the elections.",
        footer = {
            "",
            "The site then holds these elections and those that they name as previous, as parts or as their base, and no others."
                    + " If anything is wrong, it stays as it was."
        })
final class BuildCommand implements Callable<Integer> {
    private static final int NAMED = 5;
    private static final Duration RETRY = Duration.ofSeconds(10);

    private final Terminal terminal;

    @Mixin
    SourceArguments sources = new SourceArguments();

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The site's folder (default: site).")
    Path out = Path.of("site");

    @Option(names = "--no-pdf", description = "Leave out the PDF handouts and the links to them.")
    boolean noPdf;

    @Option(names = "--overwrite", description = "Replace files in the site's way that no build wrote.")
    boolean overwrite;

    @Option(names = "--strict", description = "Take every warning for an error, and publish nothing.")
    boolean strict;

    @Option(
            names = "--sign",
            paramLabel = "KEY",
            description = "Sign the checksums with this SSH key, through ssh-keygen.")
    @Nullable
    Path signingKey;

    @Option(names = "--watch", description = "Keep running, and publish again on every change to the sources.")
    boolean watch;

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var request = sources.request(terminal, noPdf ? BuildRequest.Handouts.OMITTED : BuildRequest.Handouts.MADE)
                .withStrict(strict);
        var status = new StatusLine(terminal);
        var builder = new SiteBuilder(request, status::show);
        return watch ? publishOnEveryChange(new SourceWatcher(request), builder, status) : publish(builder, status);
    }

    /** No failure ends it: the site stays as it was, and the next change may correct the cause. */
    private int publishOnEveryChange(SourceWatcher watcher, SiteBuilder builder, StatusLine status) {
        terminal.tell("Publishing on every change to the sources. Ctrl+C ends it.");
        try {
            while (true) {
                boolean couldNotWrite = false;
                try {
                    publish(builder, status);
                } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
                    terminal.tell(Main.message(fault));
                    couldNotWrite = fault instanceof CommandFailure;
                }
                // Space or a permission comes back without any change to the sources.
                watcher.awaitChange(couldNotWrite ? RETRY : SourceWatcher.FOREVER);
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
            return ExitCode.DONE;
        }
    }

    private int publish(SiteBuilder builder, StatusLine status) {
        long start = System.nanoTime();
        var outcome = build(builder, status);
        var problems = outcome.report().problems();
        terminal.report(problems);
        var changes = outcome.changes();
        if (changes == null) {
            terminal.tell("Nothing was published: " + SummaryLine.problemCounts(problems)
                    + (strict ? ", with --strict." : "."));
            return ExitCode.of(outcome.report().verdict());
        }
        if (changes.signatureRemoved()) {
            terminal.tell("The site is no longer signed. To sign it, build with --sign.");
        }
        terminal.tell("Published " + English.count(outcome.elections(), "election") + " in " + terminal.show(out) + ": "
                + English.count(changes.files(), "file") + ", " + changes.written() + " written, "
                + changes.deleted() + " deleted, " + (signingKey == null ? "" : "signed, ")
                + (problems.isEmpty() ? "" : SummaryLine.problemCounts(problems) + ", ")
                + SummaryLine.since(start) + ".");
        return ExitCode.DONE;
    }

    private BuildOutcome build(SiteBuilder builder, StatusLine status) {
        var key = signingKey == null ? null : terminal.resolve(signingKey);
        try (status) {
            return builder.build(
                    new Destination(terminal.resolve(out), overwrite, key),
                    () -> terminal.tell("Waiting for another build into " + terminal.show(out) + " to end."));
        } catch (ForeignFilesInTheWay taken) {
            throw inTheWay(taken);
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(terminal.show(out), fault);
        }
    }

    private CommandFailure inTheWay(ForeignFilesInTheWay taken) {
        var paths = taken.paths();
        var named = paths.stream().limit(NAMED).map(this::show).collect(Collectors.joining(", "))
                + (paths.size() > NAMED ? " and " + (paths.size() - NAMED) + " more" : "");
        return taken.plainFiles()
                ? new CommandFailure(
                        ExitCode.CANNOT_WRITE,
                        "the site would replace what no build wrote: " + named,
                        "Nothing was changed. Move that away, choose another --out, or build with --overwrite.")
                : new CommandFailure(
                        ExitCode.CANNOT_WRITE,
                        "a folder, file or symbolic link is in the site's way: " + named,
                        "Nothing was changed. Move that away, or choose another --out.");
    }

    private String show(String path) {
        return terminal.show(out.resolve(path));
    }
}
