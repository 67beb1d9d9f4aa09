package org.seatproof.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Problem;
import org.seatproof.base.Sha256;
import org.seatproof.base.SourceFile;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Rules;
import org.seatproof.input.electionfile.KeyLocations;
import org.seatproof.input.files.ReferencedFiles;

/** An election or a parliament, together with the files it was read from. Threads may share it. */
public final class ElectionFile {
    private final ElectionOrParliament entry;
    private final List<SourceFile> sourceFiles;
    private final List<Path> paths;
    private final List<SourceFile> asRead;
    private final KeyLocations locations;
    private final List<Acceptance.Given> accepted;
    private final Optional<Rules> formerRules;
    private final Optional<ElectionFile> base;

    ElectionFile(
            ElectionOrParliament entry,
            ReferencedFiles files,
            KeyLocations locations,
            List<Acceptance.Given> accepted,
            Optional<Rules> formerRules,
            Optional<ElectionFile> base) {
        this.base = base;
        this.entry = entry;
        this.sourceFiles = files.sourceFiles();
        this.paths = files.paths();
        this.asRead = files.asRead();
        this.locations = locations;
        this.accepted = accepted;
        this.formerRules = formerRules;
    }

    public ElectionOrParliament entry() {
        return entry;
    }

    /**
     * The file itself, then each file it refers to, as they are to be published. They are named from the lowest folder that holds
     * them all, usually the file's own, so that no name contains {@code ..}.
     */
    public List<SourceFile> sourceFiles() {
        return sourceFiles;
    }

    /** The file itself as its author wrote it, with the comments and keys that are not published. */
    public SourceFile asWritten() {
        return asRead.get(0);
    }

    /** Where the source files lie, as absolute paths in the same order. */
    public List<Path> paths() {
        return paths;
    }

    /** The SHA-256 of each of {@link #paths} as it was read, which a reduced table's published bytes do not give. */
    public List<String> checksums() {
        return asRead.stream().map(file -> Sha256.of(file.bytes())).toList();
    }

    /** The rules, without their preset's description, that earlier releases read from this file, if they differ. */
    public Optional<Rules> formerRules() {
        return formerRules;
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
