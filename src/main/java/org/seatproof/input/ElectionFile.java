package org.seatproof.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Problem;
import org.seatproof.base.Sha256;
import org.seatproof.base.SourceFile;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.input.electionfile.KeyLocations;
import org.seatproof.input.files.ReferencedFiles;

/** An election or a parliament, together with the files it was read from. Threads may share it. */
public final class ElectionFile {
    private final ElectionOrParliament entry;
    private final ReferencedFiles files;
    private final KeyLocations locations;
    private final List<Acceptance.Given> accepted;
    private final Optional<ElectionFile> base;
    private @Nullable List<SourceFile> published;

    ElectionFile(
            ElectionOrParliament entry,
            ReferencedFiles files,
            KeyLocations locations,
            List<Acceptance.Given> accepted,
            Optional<ElectionFile> base) {
        this.entry = entry;
        this.files = files;
        this.locations = locations;
        this.accepted = accepted;
        this.base = base;
    }

    public ElectionOrParliament entry() {
        return entry;
    }

    /**
     * The file itself, then each file it refers to, reduced to what was read. They are named from the lowest folder that holds
     * them all, usually the file's own, so that no name contains {@code ..}.
     */
    public synchronized List<SourceFile> sourceFiles() {
        if (published == null) {
            published = files.sourceFiles();
        }
        return published;
    }

    /** The file itself as its author wrote it, with the comments and keys that are not published. */
    public SourceFile asWritten() {
        return files.asRead().get(0);
    }

    /** Where the source files lie, as absolute paths in the same order. */
    public List<Path> paths() {
        return files.paths();
    }

    /** The SHA-256 of each of {@link #paths} as it was read, which its published bytes do not give. */
    public List<String> checksums() {
        return files.asRead().stream().map(file -> Sha256.of(file.bytes())).toList();
    }

    /** For a scenario, the file that it extends, which may be a scenario too. */
    public Optional<ElectionFile> base() {
        return base;
    }

    /** The problem at the nearest place along its keys. One that names a file already stays as it is. */
    public Problem locate(Problem problem) {
        return problem.at().file().isEmpty()
                ? problem.withLocation(locations.nearest(problem.at().keys()))
                : problem;
    }

    /** The tokens under {@code accept}. */
    public List<Acceptance.Given> accepted() {
        return accepted;
    }
}
