package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.seatproof.publish.ChecksumList.Line;

/**
 * Which files of a site builds have written. The manifest lists those of the last complete build. The journal lists
 * those that a build is about to put in place, and remains only after a build that was cut short.
 */
final class WrittenFilesRecord {
    static final String MANIFEST = "manifest";
    static final String JOURNAL = "journal";

    private final Path manifest;
    private final Path journal;
    private final Path stage;
    private final byte[] listed;
    private final List<Line> pending;
    private final Set<Line> lines = new HashSet<>();
    private final Set<String> paths = new HashSet<>();

    WrittenFilesRecord(Path records, Path stage) throws IOException {
        this.manifest = records.resolve(MANIFEST);
        this.journal = records.resolve(JOURNAL);
        this.stage = stage;
        this.listed = read(manifest);
        this.pending = ChecksumList.parse(read(journal));
        lines.addAll(ChecksumList.parse(listed));
        lines.addAll(pending);
        lines.forEach(line -> paths.add(line.path()));
    }

    private static byte[] read(Path file) throws IOException {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException none) {
            return new byte[0];
        }
    }

    Set<String> paths() {
        return Collections.unmodifiableSet(paths);
    }

    /** Whether a build wrote this content to this path. */
    boolean has(String path, String sha256) {
        return lines.contains(new Line(path, sha256));
    }

    /** Adds these files to the journal, before the first of them is put in place. */
    void begin(List<Line> coming) throws IOException {
        if (!coming.isEmpty()) {
            var all = new ArrayList<>(pending);
            all.addAll(coming);
            AtomicFile.writeDurably(stage.resolve("journal"), ChecksumList.format(all));
            Files.move(stage.resolve("journal"), journal, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Plans to replace the manifest and remove the journal. It writes now, so that a full disk shows in time. */
    void planFinish(byte[] nextManifest, UndoableMoves moves) throws IOException {
        if (!Arrays.equals(listed, nextManifest)) {
            var draft = stage.resolve("manifest");
            AtomicFile.writeDurably(draft, nextManifest);
            if (Files.exists(manifest)) {
                moves.replace(draft, manifest);
            } else {
                moves.add(draft, manifest);
            }
        }
        if (Files.exists(journal)) {
            moves.remove(journal);
        }
    }

    /** After a build that has changed nothing. The journal stays if an earlier build still needs it. */
    void abandon() throws IOException {
        if (pending.isEmpty()) {
            Files.deleteIfExists(journal);
        }
    }
}
