package org.seatproof.receive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file in the inbox, or a folder whose files form one delivery, as it was at one moment.
 *
 * @param files by name, and never none
 */
record Arrival(Path path, List<Stamp> files) {
    /** What browsers, editors and programs that copy files call one that is not whole yet. */
    private static final Pattern UNFINISHED = Pattern.compile(
            "(?i)[.~].*|.*(~|\\.(tmp|temp|part|partial|filepart|crdownload|download))|Thumbs\\.db|desktop\\.ini");

    record Stamp(Path file, long size, Instant saved) {}

    /** Empty while there is nothing to read. */
    static Optional<Arrival> at(Path path) throws IOException {
        try (var found = Files.walk(path)) {
            var files = found.filter(Files::isRegularFile)
                    .filter(file -> isFinished(path, file))
                    .sorted()
                    .map(Arrival::stamp)
                    .toList();
            return files.isEmpty() ? Optional.empty() : Optional.of(new Arrival(path, files));
        } catch (FileSystemException | UncheckedIOException movedMeanwhileOrClosedToUs) {
            return Optional.empty();
        }
    }

    private static boolean isFinished(Path top, Path file) {
        return !UNFINISHED.matcher(String.valueOf(file.getFileName())).matches()
                && (file.equals(top) || isFinished(top, file.resolveSibling("")));
    }

    private static Stamp stamp(Path file) {
        try {
            var found = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(file, found.size(), found.lastModifiedTime().toInstant());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** When its last file was saved. */
    Instant saved() {
        return files.stream().map(Stamp::saved).max(Comparator.naturalOrder()).orElseThrow();
    }

    List<Path> paths() {
        return files.stream().map(Stamp::file).toList();
    }

    boolean isUnchanged() throws IOException {
        return at(path).equals(Optional.of(this));
    }

    /** Whether the files hold the same bytes, whatever their names. */
    boolean repeats(Arrival other) throws IOException {
        boolean same = files.size() == other.files.size();
        for (int i = 0; same && i < files.size(); i++) {
            same = files.get(i).size() == other.files.get(i).size()
                    && Files.mismatch(files.get(i).file(), other.files.get(i).file()) < 0;
        }
        return same;
    }
}
