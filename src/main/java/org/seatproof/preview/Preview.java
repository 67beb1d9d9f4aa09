package org.seatproof.preview;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.seatproof.base.Problem;
import org.seatproof.build.BuildOutcome;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.Destination;
import org.seatproof.build.ProblemReport;
import org.seatproof.build.SiteBuilder;

/** A site that is built in the cache and served to this machine. A doubt does not stop it, and is shown on its pages. */
public final class Preview implements AutoCloseable {
    private final Path folder;
    private final Consumer<String> status;
    private final SiteBuilder builder;
    private final PreviewServer server;

    /**
     * Starts serving. Until the first {@link #rebuild} has ended, pages say that the site is being built.
     *
     * @param port 0 for any free one
     * @throws IOException if the port cannot be had
     */
    public Preview(BuildRequest request, int port, Consumer<String> status) throws IOException {
        var handouts = request.handouts() == BuildRequest.Handouts.OMITTED
                ? request.handouts()
                : BuildRequest.Handouts.POSTPONED;
        this.folder = request.previewFolder();
        this.status = status;
        this.builder = new SiteBuilder(request.withHandouts(handouts).withOnDoubt(ProblemReport.OnDoubt.SHOW), status);
        this.server = new PreviewServer(folder, port, builder::makeHandout);
    }

    public URI address() {
        return server.address();
    }

    /** Builds what has changed, and has the open pages show the new site or its errors. */
    public BuildOutcome rebuild() throws IOException {
        var outcome = builder.build(
                new Destination(folder, true, null), () -> status.accept("Waiting for another preview's build"));
        var report = outcome.report();
        var messages = report.problems().stream().map(Problem::render).collect(Collectors.joining("\n\n"));
        if (report.isPublishable()) {
            server.built(report.counts(), messages, report.problems().stream().anyMatch(Problem::stops));
        } else {
            server.failed(messages + "\n\nFound " + report.counts() + ".");
        }
        return outcome;
    }

    /** Shows this in place of every page, until the next build succeeds. */
    public void fail(String message) {
        server.failed(message);
    }

    @Override
    public void close() {
        server.close();
    }
}
