package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** A folder with all that is in it. */
public final class FileTree {
    private FileTree() {}

    /** Deletes it if it exists. A symbolic link is deleted, and not followed. */
    public static void delete(Path root) throws IOException {
        if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
            try (var children = Files.newDirectoryStream(root)) {
                for (var child : children) {
                    delete(child);
                }
            }
        }
        Files.deleteIfExists(root);
    }
}
