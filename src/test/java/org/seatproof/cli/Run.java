package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What came of running the command line in the test's own process. */
record Run(int exit, String out, String err) {

    static Run in(Path directory, String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(
                directory.toAbsolutePath(),
                new PrintStream(out, false, StandardCharsets.UTF_8),
                new PrintStream(err, false, StandardCharsets.UTF_8),
                false);
        int exit = Main.run(terminal, arguments);
        // Whether a run is long enough to log its progress depends on the machine.
        var messages = err.toString(StandardCharsets.UTF_8).replaceAll("(?m)^After \\d+ s: .*\n", "");
        return new Run(exit, out.toString(StandardCharsets.UTF_8), messages);
    }

    /** This run, after checking its exit code. */
    Run expect(int code) {
        assertThat(exit).as(err).isEqualTo(code);
        return this;
    }

    /** The arguments that accept all that this run has offered a token for, after these. */
    String[] accepting(String... arguments) {
        var offered = Pattern.compile("--accept ([^\\s,]+)").matcher(err).results();
        return Stream.concat(Stream.of(arguments), offered.flatMap(it -> Stream.of("--accept", it.group(1))))
                .toArray(String[]::new);
    }

    /** Writes a file, with the folders above it. */
    static Path save(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
