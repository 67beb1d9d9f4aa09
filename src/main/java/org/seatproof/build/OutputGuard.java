package org.seatproof.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.seatproof.input.problem.Problem;
import org.seatproof.publish.RealPath;

/** Keeps the site and its sources apart, wherever symbolic links lead. */
final class OutputGuard {
    private static final String REMEDY = "Give the site a folder of its own, such as --out site.";

    private final Path root;
    private final Path out;
    private final Path realOut;

    OutputGuard(Path root, Path out) throws IOException {
        this.root = root;
        this.out = out;
        this.realOut = RealPath.of(out);
    }

    /** Checks the folders, before any source is read. */
    List<Problem> checkFolders(List<Path> paths) throws IOException {
        var realRoot = RealPath.of(root);
        if (realRoot.startsWith(realOut)) {
            return refusal(
                    "the output folder " + (realRoot.equals(realOut) ? "is" : "contains") + " the source folder");
        }
        if (Files.exists(out) && !Files.isDirectory(out)) {
            return refusal("the output is a file, not a folder");
        }
        var sources = new ArrayList<>(paths);
        BuildRequest.STANDARD_SOURCES.forEach(name -> sources.add(root.resolve(name)));
        for (var source : sources) {
            var real = RealPath.of(source);
            if (real.startsWith(realOut)) {
                return refusal("the output folder holds sources: " + name(source));
            }
            if (realOut.startsWith(real) && !realRoot.startsWith(real)) {
                return refusal("the output folder lies among the sources, in " + name(source));
            }
        }
        return List.of();
    }

    /** Checks the files that the elections refer to, which are known only after reading. */
    List<Problem> checkFiles(List<ElectionSource> sources) throws IOException {
        for (var source : sources) {
            for (var input : source.stamp().inputs()) {
                if (RealPath.of(Path.of(input.path())).startsWith(realOut)) {
                    return refusal("the output folder holds sources: " + name(Path.of(input.path())));
                }
            }
        }
        return List.of();
    }

    private List<Problem> refusal(String cause) {
        return List.of(Problem.error(Problem.Location.of(name(out)), cause, REMEDY));
    }

    private String name(Path path) {
        return path.equals(root) ? "." : (path.startsWith(root) ? root.relativize(path) : path).toString();
    }
}
