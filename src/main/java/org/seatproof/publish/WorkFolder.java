package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that is removed, with all that is in it, on closing. */
public record WorkFolder(Path path) implements AutoCloseable {
    public static WorkFolder create() throws IOException {
        return new WorkFolder(Files.createTempDirectory("seatproof").toRealPath());
    }

    @Override
    public void close() throws IOException {
        FileTree.delete(path);
    }
}
