package org.seatproof.publish;

import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * A file of the site as a build left it. Its size and time tell the next build, without reading it, that nobody has
 * touched it since.
 *
 * @param modified nanoseconds since the epoch
 */
public record WrittenFile(String path, String sha256, long size, long modified) {

    static WrittenFile of(String path, String sha256, BasicFileAttributes file) {
        return new WrittenFile(
                path, sha256, file.size(), file.lastModifiedTime().to(TimeUnit.NANOSECONDS));
    }

    boolean describes(BasicFileAttributes file) {
        return file.isRegularFile() && equals(of(path, sha256, file));
    }
}
