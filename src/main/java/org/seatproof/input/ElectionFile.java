package org.seatproof.input;

import java.nio.file.Path;
import java.util.List;
import org.seatproof.election.Attachment;
import org.seatproof.election.Entry;
import org.seatproof.election.Finding;
import org.seatproof.input.entry.Places;

/** An election or a parliament, together with the files it was read from. Threads may share it. */
public final class ElectionFile {
    private final Entry entry;
    private final List<Attachment> attachments;
    private final List<Path> paths;
    private final Places places;

    ElectionFile(Entry entry, List<Attachment> attachments, List<Path> paths, Places places) {
        this.entry = entry;
        this.attachments = List.copyOf(attachments);
        this.paths = List.copyOf(paths);
        this.places = places;
    }

    public Entry entry() {
        return entry;
    }

    /**
     * The file itself, then each file it refers to, as they were read. They are named from the lowest folder that holds
     * them all, usually the file's own, so that no name contains {@code ..}.
     */
    public List<Attachment> attachments() {
        return attachments;
    }

    /** Where the attachments lie, as absolute paths in the same order. */
    public List<Path> paths() {
        return paths;
    }

    /** The finding as a problem at the nearest place along its path. */
    public Problem locate(Finding finding, Problem.Severity severity) {
        return new Problem(severity, places.nearest(finding.path()), finding.cause(), finding.remedy());
    }
}
