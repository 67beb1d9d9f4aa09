package org.seatproof.build;

import java.nio.file.Path;
import java.util.List;
import org.seatproof.build.cache.BuildCache;

/**
 * What to make a site from.
 *
 * @param root the source folder, absolute
 * @param paths elections and folders of elections, absolute
 */
public record BuildRequest(Path root, List<Path> paths, Handouts handouts) {
    /** What a source folder may hold, whichever paths are named. */
    static final List<String> STANDARD_SOURCES = List.of("elections", "pages", "templates", "site.yaml", "site.yml");

    /** What becomes of the PDF handouts. */
    public enum Handouts {
        MADE,
        /** The pages link to them, but each is made only when it is asked for. */
        POSTPONED,
        /** There are none, and no links to them. */
        OMITTED
    }

    /** Where a preview of this site is built, out of any web server's way. */
    public Path previewFolder() {
        return BuildCache.place(root, paths.stream().map(Path::toString).toList(), ".preview");
    }
}
