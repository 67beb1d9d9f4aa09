package org.seatproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.seatproof.build.CheckedFile;
import org.seatproof.build.ElectionFinder;
import org.seatproof.build.ProblemReport;
import org.seatproof.doubt.Plausibility;
import org.seatproof.election.Parliament;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.SourceFolder;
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
    Optional<CheckedFile> readAndCount(Terminal terminal, ProblemReport report) {
        return readAndCount(terminal, report, new RuleArguments());
    }

    /** The same under these rules, which make it a what-if. */
    Optional<CheckedFile> readAndCount(Terminal terminal, ProblemReport report, RuleArguments rules) {
        var root = terminal.directory();
        var path = report.take(new SourceFolder(root).find(List.of(file)))
                .map(found -> only(found, terminal))
                .orElse(null);
        if (path == null) {
            return Optional.empty();
        }
        var folder = new ElectionFinder(root, List.of(path)).readerFor(path);
        var read = report.take(folder.read(path));
        read.ifPresent(it -> checkAlone(it, terminal, report));
        var counted = new ProblemReport();
        var checked = read.flatMap(it -> rules.changeAnything() ? counted.take(rules.derive(folder, path, root)) : read)
                .map(CheckedFile::of);
        checked.ifPresent(it -> counted.add(it.problems(), it.verdict()));
        report.add(
                counted.problems().stream()
                        .map(it -> RuleArguments.relocate(it, path))
                        .toList(),
                counted.verdict());
        return checked;
    }

    private void checkAlone(ElectionFile read, Terminal terminal, ProblemReport report) {
        if (read.entry() instanceof Parliament parliament) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    terminal.show(file) + " is a parliament, whose parts are apportioned one by one",
                    "Name one of them: " + TextColumns.printable(String.join(", ", parliament.parts())) + ".");
        }
        if (read.base().isEmpty()) {
            report.add(Plausibility.check(read, Optional.empty()));
        }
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
