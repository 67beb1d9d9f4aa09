package org.seatproof.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Sha256;
import org.seatproof.doubt.StepKind;
import org.seatproof.publish.ForeignFilesInTheWay;
import org.seatproof.publish.RealPath;
import org.seatproof.publish.SshSignature;

/** Keeps the site apart from its sources and its key, wherever symbolic links lead, and reports what else is in it. */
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

    /** A private key must not lie where it would be published. */
    List<Problem> checkKey(Path key) throws IOException {
        var at = Problem.Location.of(name(key));
        if (!Files.isRegularFile(key)) {
            return List.of(
                    Problem.error(at, "there is no such key", "Name an SSH key. \"ssh-keygen -t ed25519\" makes one."));
        }
        for (var published : List.of(out, root.resolve("templates"))) {
            if (RealPath.of(key).startsWith(RealPath.of(published))) {
                return List.of(Problem.error(
                        at,
                        "the key lies in " + name(published) + ", all of which is published",
                        "Move it elsewhere. If that folder has been published with the key in it, make a new key."));
            }
        }
        return List.of();
    }

    /** For a withdrawn file that somebody has changed, which no build deletes. */
    Problem spared(String path) {
        return Problem.doubt(
                Problem.Location.of(name(out)),
                path + " is no longer part of the site, but was changed by hand and would still be served",
                "Delete it, or move it out of the site.",
                StepKind.EDITED_FILE.token(path));
    }

    /** For a build without a key over a signed site: its own signature goes, and another no longer fits. */
    Problem unsigned(boolean byABuild) throws IOException {
        var signature = out.resolve(SshSignature.FILE);
        return Problem.doubt(
                Problem.Location.of(name(signature)),
                byABuild
                        ? "the site is signed, and this build would remove the signature"
                        : "no build made this signature, and it would not fit the new checksums",
                byABuild
                        ? "Build with --sign KEY."
                        : "Delete it and sign again afterwards, or build with --sign KEY --overwrite.",
                StepKind.UNSIGNED.token(
                        Files.isRegularFile(signature) ? Sha256.of(Files.newInputStream(signature)) : ""));
    }

    Problem inTheWay(ForeignFilesInTheWay taken) {
        var paths = taken.paths().stream().map(path -> name(out.resolve(path))).toList();
        var others = paths.size() == 1 ? "" : ", and likewise " + English.first(4, paths.subList(1, paths.size()));
        return Problem.error(
                Problem.Location.of(paths.get(0)),
                (taken.plainFiles()
                                ? "no build wrote this, and the site would replace it"
                                : "this folder, file or symbolic link is in the site's way")
                        + others,
                taken.plainFiles()
                        ? "Move that away, choose another --out, or build with --overwrite."
                        : "Move that away, or choose another --out.");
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
        return name(root, path);
    }

    /** A path as messages show it: relative, if it lies below the source folder. */
    static String name(Path root, Path path) {
        return path.equals(root) ? "." : (path.startsWith(root) ? root.relativize(path) : path).toString();
    }
}
