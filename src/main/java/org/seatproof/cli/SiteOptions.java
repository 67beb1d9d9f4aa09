package org.seatproof.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.Destination;
import picocli.CommandLine.Option;

/** Where and how {@code build} and {@code receive} publish the site. */
final class SiteOptions {
    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The site's folder (default: site).")
    Path out = Path.of("site");

    @Option(names = "--no-pdf", description = "Leave out the PDF handouts and the links to them.")
    boolean noPdf;

    @Option(
            names = "--sign",
            paramLabel = "KEY",
            description = "Sign the checksums with this SSH key, through ssh-keygen.")
    @Nullable
    Path signingKey;

    BuildRequest.Handouts handouts() {
        return noPdf ? BuildRequest.Handouts.OMITTED : BuildRequest.Handouts.MADE;
    }

    Destination destination(Terminal terminal, boolean overwrite) {
        return new Destination(
                terminal.resolve(out), overwrite, signingKey == null ? null : terminal.resolve(signingKey));
    }
}
