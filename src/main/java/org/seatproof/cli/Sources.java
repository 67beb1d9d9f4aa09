package org.seatproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.seatproof.cli.pipeline.Request;
import picocli.CommandLine.Parameters;

/** The PATH arguments that {@code build}, {@code check} and {@code serve} share. */
final class Sources {
    @Parameters(paramLabel = "PATH", description = "An election, or a folder of elections (default: elections).")
    List<Path> paths = new ArrayList<>();

    Request request(Terminal terminal, Request.Handouts handouts) {
        var named = paths.isEmpty() ? List.of(Path.of("elections")) : paths;
        return new Request(
                terminal.directory(), named.stream().map(terminal::resolve).toList(), handouts);
    }
}
