package org.seatproof.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.seatproof.cli.pipeline.Pipeline;
import org.seatproof.cli.pipeline.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Report every error and warning that a build would, and write nothing.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    Sources sources = new Sources();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Pipeline.Run run;
        try (var status = new StatusLine(terminal)) {
            run = new Pipeline(sources.request(terminal, Request.Handouts.MADE), status::show).check();
        }
        var problems = run.report().problems();
        terminal.report(problems);
        terminal.tell(
                run.report().isFit()
                        ? Words.count(run.elections(), "election") + " can be published"
                                + (problems.isEmpty() ? "." : ", with " + Words.tally(problems) + ".")
                        : "Found " + Words.tally(problems) + ".");
        return Exit.of(run.report().verdict());
    }
}
