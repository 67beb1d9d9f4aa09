package org.seatproof.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.seatproof.base.Problem;

/**
 * All that a command knows of its surroundings, so that tests can run it in their own process. Both streams are UTF-8
 * whatever the locale, and lines end in a line feed on every system.
 *
 * @param directory the working directory, absolute: the site's source folder
 * @param out for results
 * @param err for progress, warnings and errors
 * @param interactive whether a person is watching {@code err}
 */
record Terminal(Path directory, PrintStream out, PrintStream err, boolean interactive) {

    static Terminal system() {
        return new Terminal(
                Path.of("").toAbsolutePath(),
                stream(FileDescriptor.out),
                stream(FileDescriptor.err),
                // Java cannot tell whether standard error is a terminal; the launcher can.
                Boolean.getBoolean("seatproof.terminal"));
    }

    private static PrintStream stream(FileDescriptor descriptor) {
        return new PrintStream(
                new BufferedOutputStream(new FileOutputStream(descriptor)), false, StandardCharsets.UTF_8);
    }

    /** A path as the user typed it, made absolute. */
    Path resolve(Path typed) {
        return directory.resolve(typed).normalize();
    }

    /** A path as messages show it: relative, if it lies below the working directory. */
    String show(Path path) {
        var absolute = resolve(path);
        if (absolute.equals(directory)) {
            return ".";
        }
        return (absolute.startsWith(directory) ? directory.relativize(absolute) : absolute).toString();
    }

    /** Prints a line of the result. */
    void print(String line) {
        out.print(line + "\n");
    }

    /** Prints a line of progress, or a message. */
    void tell(String line) {
        err.print(line + "\n");
        err.flush();
    }

    /** "1.25 s", for the time since this reading of {@link System#nanoTime}. */
    static String since(long start) {
        return BigDecimal.valueOf((System.nanoTime() - start) / 10_000_000, 2) + " s";
    }

    /** Does some work, and says so if it takes long. */
    <T> T during(String status, Supplier<T> work) {
        try (var line = new StatusLine(this)) {
            line.show(status);
            return work.get();
        }
    }

    /** Prints each problem with an empty line after it. */
    void report(List<Problem> problems) {
        problems.forEach(problem -> tell(problem.render() + "\n"));
    }
}
