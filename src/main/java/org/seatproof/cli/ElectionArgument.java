package org.seatproof.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.seatproof.build.CheckedFile;
import org.seatproof.build.ProblemReport;
import org.seatproof.build.SingleElection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The FILE argument of the commands that work on a single apportionment. */
final class ElectionArgument {
    @Parameters(paramLabel = "FILE", description = "An election's file, or its folder.")
    Path file = Path.of("");

    @Mixin
    AcceptOption accept = new AcceptOption();

    /**
     * Reads and counts the election, and adds its problems to the report.
     *
     * @return nothing if it could not be read; never a parliament of several parts
     */
    Optional<CheckedFile> readAndCount(Terminal terminal, ProblemReport report) {
        report.acceptArguments(accept.tokens);
        return SingleElection.read(terminal.directory(), file, report);
    }
}
