package org.seatproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.seatproof.base.Problem;
import org.seatproof.build.CheckedFile;
import org.seatproof.build.ElectionFinder;
import org.seatproof.build.ProblemReport;
import org.seatproof.build.cache.SourceStamp;
import org.seatproof.doubt.Doubts;
import org.seatproof.election.Parliament;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.SourceFolder;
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
        return readAndCount(terminal, report, new RuleArguments());
    }

    /** The same under these rules, which make it a what-if. */
    Optional<CheckedFile> readAndCount(Terminal terminal, ProblemReport report, RuleArguments rules) {
        report.acceptArguments(accept.tokens);
        var root = terminal.directory();
        var path = report.take(new SourceFolder(root).find(List.of(file)))
                .map(found -> only(found, terminal))
                .orElse(null);
        if (path == null) {
            return Optional.empty();
        }
        var folder = new ElectionFinder(root, List.of(path)).readerFor(path);
        var read = readWithBases(folder, path, report);
        if (read.isPresent() && read.get().entry() instanceof Parliament parliament) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT,
                    terminal.show(file) + " is a parliament, whose parts are apportioned one by one",
                    "Name one of them: " + TextColumns.printable(String.join(", ", parliament.parts())) + ".");
        }
        var id = SourceFolder.idOf(path);
        if (read.isPresent() && rules.changeAnything()) {
            var derived = rules.derive(folder, path, root);
            report.add(id, relocate(derived.problems(), path));
            read = derived.value();
        }
        var checked = read.map(CheckedFile::of);
        checked.ifPresent(it -> report.add(id, relocate(it.problems(), path), it.verdict()));
        report.noteUnmatchedArguments();
        return checked;
    }

    private static List<Problem> relocate(List<Problem> problems, Path path) {
        return problems.stream().map(it -> RuleArguments.relocate(it, path)).toList();
    }

    /** A scenario's seats are as doubtful as its base's figures. */
    private static Optional<ElectionFile> readWithBases(SourceFolder folder, Path path, ProblemReport report) {
        var id = SourceFolder.idOf(path);
        var reading = folder.read(path);
        report.add(id, reading.problems());
        reading.value().ifPresent(read -> {
            report.accept(id, SourceStamp.acceptedBy(read));
            read.base().ifPresent(base -> readWithBases(folder, base.paths().get(0), report));
            report.add(
                    id,
                    Doubts.about(read.entry(), Optional.empty()).stream()
                            .map(read::locate)
                            .toList());
        });
        return reading.value();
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
