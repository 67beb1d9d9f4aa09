package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.seatproof.site.render.ConvertedProse;

/** Maven runs this to put {@link ConvertedProse} into the jar. */
public final class ProseConversion {
    private ProseConversion() {}

    /** The argument is the folder of the bundled files. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0], ConvertedProse.FILE), ConvertedProse.convertAll());
    }
}
