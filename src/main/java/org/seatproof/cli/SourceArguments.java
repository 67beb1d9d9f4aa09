package org.seatproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.seatproof.build.BuildRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The PATH arguments that {@code build}, {@code check} and {@code serve} share. */
final class SourceArguments {
    @Parameters(paramLabel = "PATH", description = "An election, or a folder of elections (default: elections).")
    List<Path> paths = new ArrayList<>();

    @Mixin
    AcceptOption accept = new AcceptOption();

    BuildRequest request(Terminal terminal, BuildRequest.Handouts handouts) {
        var request =
                BuildRequest.of(terminal.directory()).withHandouts(handouts).accepting(accept.tokens);
        return paths.isEmpty() ? request : request.withPaths(paths);
    }
}
