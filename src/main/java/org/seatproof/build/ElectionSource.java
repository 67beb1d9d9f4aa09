package org.seatproof.build;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.build.cache.SourceStamp;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.problem.Finding;
import org.seatproof.input.problem.Problem;

/**
 * One election file of a build. Its content is read when it is first needed, which for an unchanged election is
 * usually never, and is given up when memory runs short, so that an archive of any size can be built.
 */
final class ElectionSource {
    private final SourceFolder folder;
    private final Path path;
    private final SourceStamp outline;
    private SoftReference<@Nullable CheckedFile> content;

    /** A file changed between two looks at it, so the build would mix two versions. */
    static final class Changed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Changed(Path path) {
            super(path.toString());
        }
    }

    ElectionSource(SourceFolder folder, Path path, SourceStamp outline, @Nullable CheckedFile content) {
        this.folder = folder;
        this.path = path;
        this.outline = outline;
        this.content = new SoftReference<>(content);
    }

    Path path() {
        return path;
    }

    SourceStamp outline() {
        return outline;
    }

    String id() {
        return outline.id();
    }

    synchronized CheckedFile content() {
        var examined = content.get();
        if (examined == null) {
            examined = folder.read(path)
                    .value()
                    .filter(file -> SourceStamp.of(file, List.of()).inputs().equals(outline.inputs()))
                    .map(CheckedFile::of)
                    .orElseThrow(() -> new Changed(path));
            content = new SoftReference<>(examined);
        }
        return examined;
    }

    /** An error at this place in the file. */
    Problem error(List<String> keys, String cause, String remedy) {
        return content().file().locate(new Finding(keys, cause, remedy), Problem.Severity.ERROR);
    }
}
