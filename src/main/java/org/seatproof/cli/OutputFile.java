package org.seatproof.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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

    void write(Terminal terminal, String text) {
        var bytes = text.getBytes(StandardCharsets.UTF_8);
        if (path == null) {
            terminal.out().writeBytes(bytes);
            terminal.out().flush();
            return;
        }
        if (!force && Files.isRegularFile(terminal.resolve(path))) {
            throw new CommandFailure(
                    ExitCode.CANNOT_WRITE,
                    terminal.show(path) + " exists, and is left as it is",
                    "Add --force to replace it, with any changes that were made in it, or give --out another name.");
        }
        try {
            AtomicFile.write(terminal.resolve(path), bytes);
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(terminal.show(path), fault);
        }
        terminal.tell("Wrote " + terminal.show(path) + ".");
    }
}
