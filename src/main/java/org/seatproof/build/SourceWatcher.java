package org.seatproof.build;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.seatproof.publish.Publication;

/**
 * Notices changes to a site's sources by looking at their sizes and times. The JDK's watch service is no help: it
 * takes seconds on macOS, and hears nothing from a network drive.
 */
public final class SourceWatcher {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);
    private static final Duration RETRY = Duration.ofSeconds(10);

    private static final int PAUSE_MILLIS = 20;
    /** How long a changed file must hold still, so that one that is being written is not read in part. */
    private static final int SETTLE_MILLIS = 30;

    private static final int DEPTH = 8;
    private static final int DEPTH_ELSEWHERE = 4;
    /** What an election or site.yaml may refer to, anywhere in the source folder. */
    private static final Predicate<String> REFERABLE = Pattern.compile(
                    "(?i).*\\.(ya?ml|(geo)?json|[ct]sv|xlsx|txt|md|pdf|docx|od[st]|zip|[ot]tf|svg|png|jpe?g|webp|gif)")
            .asMatchPredicate();

    private final BuildRequest request;
    private Map<Path, String> seen;

    private SourceWatcher(BuildRequest request) {
        this.request = request;
        this.seen = scan();
    }

    /** One of the repeated builds. */
    public interface Rebuild<E extends Exception> {
        /**
         * Says whether it could write. If not, it is soon run again, since space or a permission comes back without any
         * change to the sources.
         */
        boolean run() throws E;
    }

    /** Builds now and after every change, until the thread is interrupted. */
    public static <E extends Exception> void repeat(BuildRequest request, Rebuild<E> build) throws E {
        var watcher = new SourceWatcher(request);
        try {
            while (true) {
                watcher.awaitChange(build.run() ? FOREVER : RETRY);
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns once a source has changed and has then held still for a moment, or after the timeout. */
    private void awaitChange(Duration timeout) throws InterruptedException {
        long begin = System.nanoTime();
        var now = seen;
        long scanMillis = 0;
        while (now.equals(seen) && System.nanoTime() - begin < timeout.toNanos()) {
            // A large archive is looked at less often, so that watching takes at most a tenth of a core.
            Thread.sleep(Math.max(PAUSE_MILLIS, 9 * scanMillis));
            long start = System.nanoTime();
            now = scan();
            scanMillis = (System.nanoTime() - start) / 1_000_000;
        }
        while (!now.equals(seen)) {
            seen = now;
            Thread.sleep(SETTLE_MILLIS);
            now = scan();
        }
    }

    private Map<Path, String> scan() {
        var stamps = new HashMap<Path, String>();
        var places = new LinkedHashSet<>(request.paths());
        BuildRequest.STANDARD_SOURCES.forEach(name -> places.add(request.root().resolve(name)));
        places.remove(request.root());
        places.forEach(place -> walk(place, DEPTH, name -> true, places, stamps));
        walk(request.root(), DEPTH_ELSEWHERE, REFERABLE, places, stamps);
        for (var path : request.paths()) {
            if (!path.startsWith(request.root()) && Files.isRegularFile(path)) {
                walk(path.resolveSibling("."), 2, REFERABLE, places, stamps);
            }
        }
        return stamps;
    }

    /** Hidden folders, what build tools leave, and built sites. */
    private static boolean holdsNoSources(Path folder) {
        var name = String.valueOf(folder.getFileName());
        return name.startsWith(".")
                || name.equals("node_modules")
                || (name.equals("target")
                        && folder.resolveSibling("pom.xml").toFile().exists())
                || folder.resolve(Publication.RECORDS).toFile().exists();
    }

    private void walk(Path place, int depth, Predicate<String> wanted, Set<Path> others, Map<Path, String> stamps) {
        try {
            Files.walkFileTree(place, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes found) {
                    boolean skipped = !folder.equals(place) && (others.contains(folder) || holdsNoSources(folder));
                    return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes found) {
                    var name = String.valueOf(file.getFileName());
                    if (!name.startsWith(".") && !found.isDirectory() && wanted.test(name)) {
                        stamps.put(file, found.size() + " " + found.lastModifiedTime() + " " + found.fileKey());
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException goneOrUnreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException cutShort) {
            // What was missed counts as a change, and the build says what is wrong with it.
        }
    }
}
