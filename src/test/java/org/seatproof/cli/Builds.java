package org.seatproof.cli;

import java.nio.file.Path;

/** Builds whole sites through the command line, for the tests of other packages. */
public final class Builds {
    private Builds() {}

    /** Builds the site of a source folder, without handouts, and has it verified. */
    public static Path site(Path sources, Path out) {
        Run.in(sources, "build", "--no-pdf", "--out", out.toAbsolutePath().toString())
                .expect(0);
        Run.in(sources, "verify", out.toAbsolutePath().toString()).expect(0);
        return out;
    }
}
