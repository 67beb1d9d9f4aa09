package org.seatproof.audit;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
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
    /** The size is negative for a link or a device. */
    private record Entry(String nameOnDisk, long size) {}

    private final NavigableMap<String, Entry> files = new TreeMap<>();
    private final Path root;
    private final Findings findings;

    SiteFiles(Path folder, Findings findings) throws IOException {
        this.root = folder.toRealPath();
        this.findings = findings;
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return name(directory).startsWith(".") ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                var name = name(file);
                var entry = new Entry(name, attributes.isRegularFile() ? attributes.size() : -1);
                // Some file systems hand back accents decomposed.
                if (!name.startsWith(".") && files.put(Decoding.composed(name), entry) != null) {
                    findings.mismatch(name, "is there twice, with its accents written in two ways");
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** Whether this is a folder with what marks a built site: its checksums, or an election's data. */
    static boolean isSite(Path folder) throws IOException {
        if (Files.exists(folder.resolve(ChecksumAudit.FILE))) {
            return true;
        }
        if (!Files.isDirectory(folder.resolve("data"))) {
            return false;
        }
        try (var elections = Files.list(folder.resolve("data"))) {
            return elections.anyMatch(election -> Files.exists(election.resolve("results.json")));
        }
    }

    private String name(Path file) {
        return root.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
    }

    Set<String> all() {
        return files.keySet();
    }

    /** Where a file or folder of the site lies on the disk. */
    Path locate(String path) {
        var entry = files.get(path);
        return root.resolve(entry == null ? path : entry.nameOnDisk());
    }

    /** The paths in a folder and its subfolders, given the folder's path with its final slash. */
    List<String> below(String folder) {
        var next = folder.substring(0, folder.length() - 1) + (char) ('/' + 1);
        return List.copyOf(files.subMap(folder, next).keySet());
    }

    /** Whether there is an ordinary file at this path, rather than nothing, a link or a device. */
    boolean has(String path) {
        return size(path) >= 0;
    }

    long size(Collection<String> paths) {
        return paths.stream().mapToLong(path -> Math.max(0, size(path))).sum();
    }

    private long size(String path) {
        var entry = files.get(path);
        return entry == null ? -1 : entry.size();
    }

    /** Empty if there is no such file. One that is larger than any that a build writes is a mismatch. */
    Optional<byte[]> read(String path) throws IOException {
        if (size(path) > ResultsReader.MAX_BYTES) {
            findings.mismatch(path, "is too large to check: over " + (ResultsReader.MAX_BYTES >> 20) + " MB");
            return Optional.empty();
        }
        return has(path) ? Optional.of(Files.readAllBytes(locate(path))) : Optional.empty();
    }

    /** Whether there is an ordinary file with this checksum. */
    boolean has(String path, String sha256) throws IOException {
        return has(path) && Sha256.of(Files.newInputStream(locate(path))).equalsIgnoreCase(sha256);
    }
}
