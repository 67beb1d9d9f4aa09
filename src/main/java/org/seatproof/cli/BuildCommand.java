package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.seatproof.build.BuildOutcome;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.SiteBuilder;
import org.seatproof.publish.ForeignFilesInTheWay;
import org.seatproof.text.English;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        description = "Build the site from the elections.",
        footer = {
            "",
            "The site then holds these elections and those that they name as previous or as parts, and no others."
                    + " If anything is wrong, it stays as it was."
        })
final class BuildCommand implements Callable<Integer> {
    private static final int NAMED = 5;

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

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        long start = System.nanoTime();
        var run = build();
        var problems = run.report().problems();
        terminal.report(problems);
        var changes = run.changes();
        if (changes == null) {
            terminal.tell("Nothing was published: " + SummaryLine.problemCounts(problems) + ".");
            return ExitCode.of(run.report().verdict());
        }
        for (var path : changes.spared()) {
            terminal.tell(show(path) + ": warning: this file is no longer part of the site, but was changed by hand\n"
                    + "It was left in place. Delete it if it should not be served.\n");
        }
        terminal.tell("Published " + English.count(run.elections(), "election") + " in " + terminal.show(out) + ": "
                + English.count(changes.files(), "file") + ", " + changes.written() + " written, "
                + changes.deleted()
                + " deleted, " + (problems.isEmpty() ? "" : SummaryLine.problemCounts(problems) + ", ")
                + SummaryLine.since(start) + ".");
        return ExitCode.DONE;
    }

    private BuildOutcome build() {
        var request = sources.request(terminal, noPdf ? BuildRequest.Handouts.OMITTED : BuildRequest.Handouts.MADE);
        try (var status = new StatusLine(terminal)) {
            return new SiteBuilder(request, status::show)
                    .build(
                            terminal.resolve(out),
                            overwrite,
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
