package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a path leads, through any symbolic links, even if its last parts do not exist yet. */
public final class RealPath {
    private RealPath() {}

    public static Path of(Path path) throws IOException {
        var absolute = path.toAbsolutePath();
        var parent = absolute.getParent();
        if (Files.exists(absolute) || parent == null) {
            return absolute.toRealPath();
        }
        return of(parent).resolve(absolute.getFileName()).normalize();
    }
}
