package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.seatproof.base.English;
import org.seatproof.build.BuildOutcome;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.SiteBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Report every error, doubt and warning that a build would, and write nothing.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    SourceArguments sources = new SourceArguments();

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The published site that the sources are compared with (default: site).")
    Path out = Path.of("site");

    @Option(names = "--no-pdf", description = "Skip the PDF handouts, as build --no-pdf does.")
    boolean noPdf;

    @Option(names = "--strict", description = "Take every warning for an error.")
    boolean strict;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        BuildOutcome run;
        try (var status = new StatusLine(terminal)) {
            var request = sources.request(terminal, noPdf ? BuildRequest.Handouts.OMITTED : BuildRequest.Handouts.MADE);
            run = new SiteBuilder(request.withStrict(strict), status::show).check(terminal.resolve(out));
        }
        var problems = run.report().problems();
        terminal.report(problems);
        terminal.tell(
                run.report().isPublishable()
                        ? English.count(run.elections(), "election") + " can be published"
                                + (problems.isEmpty()
                                        ? "."
                                        : ", with " + run.report().counts() + ".")
                        : "Found " + run.report().counts() + ".");
        return ExitCode.of(run.report().verdict());
    }
}
