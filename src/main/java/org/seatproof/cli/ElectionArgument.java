package org.seatproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.seatproof.build.CheckedFile;
import org.seatproof.build.ProblemReport;
import org.seatproof.election.Parliament;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.plausibility.Plausibility;
import picocli.CommandLine.Parameters;

/** The FILE argument of the commands that work on a single apportionment. */
final class ElectionArgument {
    @Parameters(paramLabel = "FILE", description = "An election's file, or its folder.")
    Path file = Path.of("");

    /**
     * Reads and counts the election, and adds its problems to the report.
     *
     * @return nothing if it could not be read; never a parliament of several parts
     */
    Optional<CheckedFile> examine(Terminal terminal, ProblemReport report) {
        var folder = new SourceFolder(terminal.directory());
        var checked = report.take(folder.find(List.of(file)))
                .flatMap(found -> report.take(folder.read(only(found, terminal))))
                .map(CheckedFile::of);
        if (checked.isPresent() && checked.get().file().entry() instanceof Parliament parliament) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    terminal.show(file) + " is a parliament, whose parts are apportioned one by one",
                    "Name one of them: " + TextColumns.printable(String.join(", ", parliament.parts())) + ".");
        }
        checked.ifPresent(it -> {
            report.add(Plausibility.check(it.file(), Optional.empty()));
            report.add(it.problems(), it.verdict());
        });
        return checked;
    }

    private Path only(List<Path> found, Terminal terminal) {
        if (found.size() > 1) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    terminal.show(file) + " holds " + found.size() + " elections",
                    "Name one of them, such as " + terminal.show(found.get(0)) + ".");
        }
        return found.get(0);
    }
}
