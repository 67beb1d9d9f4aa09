package org.seatproof.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.publish.AtomicFile;
import picocli.CommandLine.Option;

/** Where a command's one file goes: to standard output, or to a path that it never overwrites unasked. */
final class OutputFile {
    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file in place of standard output.")
    @Nullable
    Path path;

    @Option(names = "--force", description = "Replace that file if it exists.")
    boolean force;

    /** The path, if a file is there already. */
    Optional<Path> existing(Terminal terminal) {
        return Optional.ofNullable(path).filter(it -> Files.isRegularFile(terminal.resolve(it)));
    }

    /**
     * Refuses before any work is done. A source is never replaced, even by force.
     *
     * @param alternative a sentence with its trailing space that offers a way other than force, or nothing
     */
    void check(Terminal terminal, List<Path> sources, String alternative) {
        if (path == null || existing(terminal).isEmpty()) {
            return;
        }
        try {
            for (var source : sources) {
                if (Files.exists(terminal.resolve(source))
                        && Files.isSameFile(terminal.resolve(source), terminal.resolve(path))) {
                    throw new CommandFailure(
                            ExitCode.BAD_INPUT,
                            terminal.show(path) + " is also the source",
                            "Give --out another name.");
                }
            }
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(terminal.show(path), fault);
        }
        if (!force) {
            throw new CommandFailure(
                    ExitCode.CANNOT_WRITE,
                    terminal.show(path) + " exists, and is left as it is",
                    alternative
                            + "Add --force to replace it, with any changes that were made in it, or give --out another name.");
        }
    }

    void write(Terminal terminal, String text) {
        var bytes = text.getBytes(StandardCharsets.UTF_8);
        if (path == null) {
            terminal.out().writeBytes(bytes);
            terminal.out().flush();
            return;
        }
        try {
            AtomicFile.write(terminal.resolve(path), bytes);
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(terminal.show(path), fault);
        }
        terminal.tell("Wrote " + terminal.show(path) + ".");
    }
}
