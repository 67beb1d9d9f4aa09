package org.seatproof.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.seatproof.publish.FileTree;

/** A temporary folder that is removed, with all that is in it, on closing. */
record WorkFolder(Path path) implements AutoCloseable {
    static WorkFolder create() throws IOException {
        return new WorkFolder(Files.createTempDirectory("seatproof").toRealPath());
    }

    @Override
    public void close() throws IOException {
        FileTree.delete(path);
    }
}
