package org.seatproof.input;

import java.nio.file.Path;
import java.util.List;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.file.SourceFile;
import org.seatproof.input.electionfile.KeyLocations;
import org.seatproof.input.problem.Finding;
import org.seatproof.input.problem.Problem;

/** An election or a parliament, together with the files it was read from. Threads may share it. */
public final class ElectionFile {
    private final ElectionOrParliament entry;
    private final List<SourceFile> attachments;
    private final List<Path> paths;
    private final KeyLocations locations;

    ElectionFile(ElectionOrParliament entry, List<SourceFile> attachments, List<Path> paths, KeyLocations locations) {
        this.entry = entry;
        this.attachments = List.copyOf(attachments);
        this.paths = List.copyOf(paths);
        this.locations = locations;
    }

    public ElectionOrParliament entry() {
        return entry;
    }

    /**
     * The file itself, then each file it refers to, as they were read. They are named from the lowest folder that holds
     * them all, usually the file's own, so that no name contains {@code ..}.
     */
    public List<SourceFile> attachments() {
        return attachments;
    }

    /** Where the attachments lie, as absolute paths in the same order. */
    public List<Path> paths() {
        return paths;
    }

    /** The finding as a problem at the nearest place along its path. */
    public Problem locate(Finding finding, Problem.Severity severity) {
        return new Problem(severity, locations.nearest(finding.path()), finding.cause(), finding.remedy());
    }
}
