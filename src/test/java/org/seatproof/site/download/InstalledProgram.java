package org.seatproof.site.download;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Finds a program that a test needs. Without it the test is skipped, except where CI is set: there it fails. */
public final class InstalledProgram {
    private InstalledProgram() {}

    /** The first program on the PATH that has one of these names. */
    public static Path require(String... names) {
        var found = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isPresent()) {
            return found.get();
        }
        var reason = "This test needs " + String.join(" or ", names) + " on the PATH.";
        if (System.getenv("CI") != null) {
            throw new AssertionError(reason);
        }
        System.err.println("SKIPPED: " + reason);
        return abort(reason);
    }
}
