package org.seatproof.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.seatproof.cli.Builds;

/** Two sites, built once for all tests: the project's examples, and one that has every unusual kind of page. */
public final class Gallery {
    static final Path EDGE_CASES = Path.of("src/test/resources/org/seatproof/site/gallery");

    private static @Nullable Path examples;
    private static @Nullable Path edgeCases;

    private Gallery() {}

    public static synchronized Path examples() {
        if (examples == null) {
            examples = Builds.site(
                    Path.of(""), Path.of("target", "gallery", "examples").toAbsolutePath());
        }
        return examples;
    }

    public static synchronized Path edgeCases() {
        if (edgeCases == null) {
            edgeCases = Builds.site(
                    EDGE_CASES, Path.of("target", "gallery", "edgeCases").toAbsolutePath());
        }
        return edgeCases;
    }

    public static org.jsoup.nodes.Document page(Path file) {
        try {
            return Jsoup.parse(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void copy(Path from, Path to) throws IOException {
        for (var file : files(from, "")) {
            if (Files.isRegularFile(file)) {
                var copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** The files below a folder whose names end this way, in order. */
    public static List<Path> files(Path folder, String ending) {
        try (var files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
