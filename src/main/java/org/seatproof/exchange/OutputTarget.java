package org.seatproof.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.publish.AtomicFile;

/**
 * Where an import or an export puts its one file. A source is never replaced.
 *
 * @param folder from which relative paths are taken, and messages name files
 * @param file null if the text is only to be returned
 */
public record OutputTarget(Path folder, @Nullable Path file, IfExists ifExists) {
    /** What becomes of a file that is already there. */
    public enum IfExists {
        REFUSE,
        REPLACE,
        /** An election file gets the new figures, and keeps all else. */
        UPDATE
    }

    /** The file exists, and nobody has asked to change it. */
    public static final class Occupied extends IOException {
        private static final long serialVersionUID = 1;

        private Occupied(String name) {
            super(name + " exists, and is left as it is");
        }
    }

    public OutputTarget {
        folder = folder.toAbsolutePath().normalize();
        file = file == null ? null : folder.resolve(file).normalize();
    }

    Path resolve(Path path) {
        return folder.resolve(path).normalize();
    }

    /** A path as messages show it: relative, if it lies below the folder. */
    String nameOf(Path path) {
        var absolute = resolve(path);
        return (absolute.startsWith(folder) && !absolute.equals(folder) ? folder.relativize(absolute) : absolute)
                .toString();
    }

    /** The file, if it is there already. */
    Optional<Path> existing() {
        return Optional.ofNullable(file).filter(Files::isRegularFile);
    }

    /** An error if the file is one of these sources. */
    List<Problem> check(List<Path> sources) throws IOException {
        var existing = existing().orElse(null);
        if (existing == null) {
            return List.of();
        }
        for (var source : sources) {
            if (Files.exists(resolve(source)) && Files.isSameFile(resolve(source), existing)) {
                return List.of(Problem.error(
                        Location.of(nameOf(existing)), "this is also the source", "Give --out another name."));
            }
        }
        if (ifExists == IfExists.REFUSE) {
            throw new Occupied(nameOf(existing));
        }
        return List.of();
    }

    void write(String text) throws IOException {
        if (file != null) {
            AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
