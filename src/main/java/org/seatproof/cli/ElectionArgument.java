package org.seatproof.cli;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The FILE argument of the commands that work on a single apportionment. */
final class ElectionArgument {
    @Parameters(paramLabel = "FILE", description = "An election's file, or its folder.")
    Path file = Path.of("");

    @Mixin
    AcceptOption accept = new AcceptOption();
}
