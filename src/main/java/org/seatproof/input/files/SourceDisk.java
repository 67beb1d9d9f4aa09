package org.seatproof.input.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Decoding;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/** Reads files and lists folders for a source folder, turning each failure into a problem. */
public final class SourceDisk {
    private static final Pattern HIDDEN_OR_TEMPORARY =
            Pattern.compile("[.~#].*|.*(~|\\.(bak|swp|tmp|orig))|__MACOSX|(?i:Thumbs\\.db|desktop\\.ini)");

    private final Path root;

    public SourceDisk(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    public Path root() {
        return root;
    }

    public Path resolve(Path path) {
        return root.resolve(path).normalize();
    }

    /** The path as messages give it: from the source folder where it lies inside. */
    public String nameOf(Path path) {
        return path.equals(root) ? "." : path.startsWith(root) ? slashed(root.relativize(path)) : path.toString();
    }

    /** A relative path with forward slashes and composed accents, which is the same on every system. */
    public static String slashed(Path relative) {
        return Decoding.composed(
                relative.toString().replace(relative.getFileSystem().getSeparator(), "/"));
    }

    /** The last name of a path; empty for the top of a file system. */
    public static String fileName(Path path) {
        return Decoding.composed(Objects.toString(path.getFileName(), ""));
    }

    /** The file's name without its extension. */
    static String stem(Path path) {
        var name = fileName(path);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** What follows the last point of the file's name, in lower case. */
    public static String extension(Path path) {
        return extension(fileName(path));
    }

    static String extension(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public Optional<byte[]> bytes(Path file, int limit, Problems problems) {
        var at = Location.of(nameOf(file));
        if (!Files.isRegularFile(file)) {
            problems.error(at, Files.exists(file) ? "this is not a file" : "there is no such file", "Check the name.");
            return Optional.empty();
        }
        try (var in = Files.newInputStream(file)) {
            var bytes = in.readNBytes(limit + 1);
            if (bytes.length <= limit) {
                return Optional.of(bytes);
            }
            problems.error(
                    at,
                    "the file is larger than the limit of " + (limit >> 20) + " MB",
                    "Check that it is the right file, or make it smaller.");
        } catch (IOException e) {
            unreadable(file, e, problems);
        }
        return Optional.empty();
    }

    /** A folder's content by name, without hidden files and what editors and file managers leave behind. */
    public List<Path> list(Path folder, Problems problems) {
        try (var entries = Files.list(folder)) {
            return entries.filter(
                            path -> !HIDDEN_OR_TEMPORARY.matcher(fileName(path)).matches())
                    .sorted(Comparator.comparing(SourceDisk::fileName))
                    .toList();
        } catch (IOException e) {
            unreadable(folder, e, problems);
        } catch (UncheckedIOException e) {
            unreadable(folder, e.getCause(), problems);
        }
        return List.of();
    }

    /** Whether the path lies in the folder once all symbolic links are followed. */
    public static boolean liesWithin(Path path, Path folder) {
        try {
            return path.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    private void unreadable(Path path, @Nullable IOException e, Problems problems) {
        problems.error(
                Location.of(nameOf(path)),
                e instanceof AccessDeniedException
                        ? "there is no permission to read this"
                        : e instanceof NoSuchFileException ? "there is no such file" : "this could not be read",
                "Check its permissions and that no other program holds it, then run again.");
    }
}
