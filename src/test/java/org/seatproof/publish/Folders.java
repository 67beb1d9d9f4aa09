package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.seatproof.base.Sha256;

/** Looks at what a build has left. */
public final class Folders {
    private Folders() {}

    /** The SHA-256 of every file, dot files too, by its relative path. */
    public static SortedMap<String, String> contents(Path folder) throws IOException {
        var contents = new TreeMap<String, String>();
        try (var files = Files.walk(folder)) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                var path = folder.relativize(file).toString().replace('\\', '/');
                contents.put(path, Sha256.of(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
