package org.seatproof.publish;

import java.io.IOException;
import java.util.Collection;
import java.util.List;

/** The site needs these paths, and something that no build wrote is there. Nothing has been changed. */
public final class ForeignFilesInTheWay extends IOException {
    private static final long serialVersionUID = 1;

    private final transient List<String> paths;
    private final boolean plainFiles;

    ForeignFilesInTheWay(Collection<String> paths, boolean plainFiles) {
        super(String.join(", ", paths));
        this.paths = List.copyOf(paths);
        this.plainFiles = plainFiles;
    }

    public List<String> paths() {
        return paths;
    }

    /** Whether they are files in the place of files, which a build may be told to overwrite. */
    public boolean plainFiles() {
        return plainFiles;
    }
}
