package org.seatproof.build;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem;
import org.seatproof.build.cache.SourceStamp;
import org.seatproof.input.SourceFolder;
import org.seatproof.site.view.HistoryPoint;

/**
 * One election file of a build. Its content is read when it is first needed, which for an unchanged election is
 * usually never, and is given up when memory runs short, so that an archive of any size can be built.
 */
final class ElectionSource {
    private final SourceFolder folder;
    private final Path path;
    private final SourceStamp stamp;
    private SoftReference<@Nullable CheckedFile> content;

    private final AtomicReference<Optional<HistoryPoint>> historyPoint = new AtomicReference<>();

    /** A file changed after it was first read, so the build would mix two versions. */
    static final class FileChanged extends RuntimeException {
        private static final long serialVersionUID = 1;

        FileChanged(Path path) {
            super(path.toString());
        }
    }

    ElectionSource(SourceFolder folder, Path path, SourceStamp stamp, @Nullable CheckedFile content) {
        this.folder = folder;
        this.path = path;
        this.stamp = stamp;
        this.content = new SoftReference<>(content);
    }

    Path path() {
        return path;
    }

    SourceStamp stamp() {
        return stamp;
    }

    String id() {
        return stamp.id();
    }

    /** Reads, counts and proves the file, unless that is still in memory. */
    synchronized CheckedFile load() {
        var checked = content.get();
        if (checked == null) {
            checked = folder.read(path)
                    .value()
                    .filter(file -> SourceStamp.inputsOf(file).equals(stamp.inputs()))
                    .map(CheckedFile::of)
                    .orElseThrow(() -> new FileChanged(path));
            content = new SoftReference<>(checked);
        }
        return checked;
    }

    /** It is kept when the content is given up, since every later election of the chain needs it. */
    Optional<HistoryPoint> historyPoint(Supplier<Optional<HistoryPoint>> maker) {
        return Objects.requireNonNull(historyPoint.updateAndGet(known -> Objects.requireNonNullElseGet(known, maker)));
    }

    /** The problem at the line that its keys stand for. */
    Problem locate(Problem problem) {
        return load().file().locate(problem);
    }
}
