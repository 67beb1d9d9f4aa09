package org.seatproof.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.seatproof.base.Problem;
import org.seatproof.build.cache.SourceStamp.PublishedInput;

/**
 * Builds a site again from the sources that it holds, whatever doubts they raise. The site must have passed its audit,
 * so that the record is this version's, and names only ordinary files inside the site.
 */
public final class SiteRebuild {
    /** Where in the work folder the new site comes to lie. It has no signature. */
    public static final String SITE = "site";

    /** The exit code if the sources have an error. Java's own failures end with 1. */
    public static final int REFUSED = 3;

    private SiteRebuild() {}

    /** Takes the site and an empty work folder, and prints why it failed. It ends with the process that started it. */
    public static void main(String[] arguments) {
        var watch = new Thread(() -> haltAtEndOf(System.in));
        watch.setDaemon(true);
        watch.start();
        try {
            var errors = run(Path.of(arguments[0]), Path.of(arguments[1]));
            errors.stream()
                    .findFirst()
                    .ifPresent(error -> end(REFUSED, error.at().file() + ": " + error.cause()));
            end(0, "");
        } catch (IOException | RuntimeException | VirtualMachineError fault) {
            end(1, fault instanceof OutOfMemoryError ? "Java ran out of memory" : fault.toString());
        }
    }

    private static void haltAtEndOf(InputStream parent) {
        try {
            parent.transferTo(OutputStream.nullOutputStream());
        } catch (IOException gone) {
            // That is an end too.
        }
        end(1, "");
    }

    private static void end(int exit, String why) {
        System.out.writeBytes(why.getBytes(StandardCharsets.UTF_8));
        System.out.flush();
        Runtime.getRuntime().halt(exit);
    }

    /**
     * Gives the errors of the sources. An election is laid in a folder named by its id, since {@code election.yaml}
     * takes its id from there. All are named in the request, so each finds its previous election, parts and base.
     */
    static List<Problem> run(Path site, Path work) throws IOException {
        var record = BuildRecord.read(Files.readAllBytes(site.resolve(BuildRecord.FILE)))
                .orElseThrow();
        var sources = Files.createDirectory(work.resolve("sources"));
        copy(record.settings(), site.resolve(BuildRecord.FOLDER), sources);
        var paths = new ArrayList<Path>();
        for (var election : record.elections()) {
            var folder = sources.resolve("input").resolve(election.id());
            copy(election.files(), site.resolve(BuildRecord.inputFolder(election.id())), folder);
            paths.add(folder.resolve(election.files().get(0).name()));
        }
        var request = BuildRequest.of(sources)
                .withPaths(paths)
                .withHandouts(record.pdf() ? BuildRequest.Handouts.MADE : BuildRequest.Handouts.OMITTED)
                .withOnDoubt(ProblemReport.OnDoubt.IGNORE);
        var outcome = new SiteBuilder(request, status -> {}).build(Destination.of(work.resolve(SITE)), () -> {});
        return outcome.report().problems().stream().filter(Problem::stops).toList();
    }

    private static void copy(List<PublishedInput> files, Path from, Path to) throws IOException {
        for (var file : files) {
            var copy = to.resolve(file.name());
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            Files.copy(from.resolve(file.name()), copy);
        }
    }
}
