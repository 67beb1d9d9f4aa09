package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.seatproof.publish.FileTree;

/** A folder that is removed, with all that is in it, on closing. */
record TemporaryFolder(Path folder) implements AutoCloseable {
    static TemporaryFolder create() throws IOException {
        return new TemporaryFolder(Files.createTempDirectory("seatproof").toRealPath());
    }

    @Override
    public void close() throws IOException {
        FileTree.delete(folder);
    }
}
