package org.seatproof.build;

import java.nio.file.Path;
import java.util.List;
import org.seatproof.build.cache.BuildCache;

/**
 * What to make a site from.
 *
 * @param root the source folder, absolute
 * @param paths elections and folders of elections, absolute
 * @param strict whether a warning stops the build
 * @param accepted tokens for this run alone
 */
public record BuildRequest(
        Path root,
        List<Path> paths,
        Handouts handouts,
        boolean strict,
        List<String> accepted,
        ProblemReport.OnDoubt onDoubt) {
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

    /** All that is in the folder's {@code elections/}, with handouts. */
    public static BuildRequest of(Path root) {
        return new BuildRequest(
                root, List.of(root.resolve("elections")), Handouts.MADE, false, List.of(), ProblemReport.OnDoubt.STOP);
    }

    /** Relative paths are taken from the source folder. */
    public BuildRequest withPaths(List<Path> named) {
        return new BuildRequest(
                root,
                named.stream().map(path -> root.resolve(path).normalize()).toList(),
                handouts,
                strict,
                accepted,
                onDoubt);
    }

    public BuildRequest withHandouts(Handouts chosen) {
        return new BuildRequest(root, paths, chosen, strict, accepted, onDoubt);
    }

    public BuildRequest withStrict(boolean chosen) {
        return new BuildRequest(root, paths, handouts, chosen, accepted, onDoubt);
    }

    public BuildRequest accepting(List<String> tokens) {
        return new BuildRequest(root, paths, handouts, strict, List.copyOf(tokens), onDoubt);
    }

    public BuildRequest withOnDoubt(ProblemReport.OnDoubt chosen) {
        return new BuildRequest(root, paths, handouts, strict, accepted, chosen);
    }

    /** An empty report that has this request's tokens. */
    public ProblemReport newReport() {
        var report = new ProblemReport(onDoubt);
        report.acceptArguments(accepted);
        return report;
    }

    /** Where a preview of this site is built: in the cache, where no web server publishes it. */
    public Path previewFolder() {
        return BuildCache.place(root, paths.stream().map(Path::toString).toList(), ".preview");
    }
}
