package org.seatproof.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.seatproof.base.Decoding;
import org.seatproof.base.Sha256;
import org.seatproof.results.ResultsReader;

/**
 * The files of a site, by their relative paths with forward slashes. Only what the walk found is ever opened and no
 * link is followed, so nothing in the site can point the audit elsewhere. Top-level names with a dot in front, such as
 * the build's own records, are no part of the site.
 */
final class SiteFiles {
    private final NavigableMap<String, Path> files = new TreeMap<>();
    private final Path root;

    SiteFiles(Path folder) throws IOException {
        root = folder.toRealPath();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return name(root, directory).startsWith(".") ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                var name = name(root, file);
                if (!name.startsWith(".")) {
                    files.put(name, file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private static String name(Path root, Path file) {
        // Some file systems hand back accents decomposed.
        return Decoding.composed(
                root.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/"));
    }

    Set<String> all() {
        return files.keySet();
    }

    /** Where a file or folder of the site lies on the disk. */
    Path locate(String path) {
        return files.containsKey(path) ? files.get(path) : root.resolve(path);
    }

    /** The paths in a folder and its subfolders, given the folder's path with its final slash. */
    List<String> below(String folder) {
        return List.copyOf(files.subMap(folder, folder + Character.MAX_VALUE).keySet());
    }

    /** Whether there is an ordinary file at this path, rather than nothing, a link or a device. */
    boolean has(String path) {
        var file = files.get(path);
        return file != null && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** The content of a file that the site {@link #has}, unless it is larger than any that a build writes. */
    Optional<byte[]> read(String path) {
        try {
            var file = Objects.requireNonNull(files.get(path));
            return Files.size(file) > ResultsReader.MAX_BYTES
                    ? Optional.empty()
                    : Optional.of(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static AuditRemark tooLarge(String path) {
        return AuditRemark.on(path, "is too large to check: over " + (ResultsReader.MAX_BYTES >> 20) + " MB");
    }

    String sha256(String path) {
        try {
            return Sha256.of(Files.newInputStream(Objects.requireNonNull(files.get(path))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
