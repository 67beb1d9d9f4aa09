package org.seatproof.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.seatproof.base.Problem;
import org.seatproof.build.cache.ProgramVersion;
import org.seatproof.publish.SitePaths;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Builds a site again from the sources that it holds. The site may be a stranger's: only ordinary files inside it are
 * read, nothing outside the work folder is written, and its templates run in the sandbox, as in every build.
 */
public final class SiteRebuild {
    private static final int RECORD_BYTES = 16 << 20;

    /** What came of the attempt. */
    public sealed interface Attempt {}

    /** The new site, to be compared with the old. It has no signature. */
    public record Rebuilt(Path site) implements Attempt {}

    /** Only this other version of seatproof gives the same bytes. */
    public record OtherVersion(String needed) implements Attempt {}

    /** The site has no {@code source/build.json}. */
    public record NoRecord() implements Attempt {}

    /** The record is damaged, a source is missing, or the sources have errors. */
    public record Failed(List<Problem> problems) implements Attempt {}

    private final Path site;
    private final Path sources;
    private final List<Problem> problems = new ArrayList<>();

    private SiteRebuild(Path site, Path sources) {
        this.site = site;
        this.sources = sources;
    }

    /** Builds in {@code work}, an empty folder that the caller deletes. */
    public static Attempt run(Path site, Path work) throws IOException {
        var folder = work.toRealPath();
        var rebuild = new SiteRebuild(site.toRealPath(), Files.createDirectory(folder.resolve("sources")));
        try {
            return rebuild.into(folder.resolve("site"));
        } catch (JacksonException | InvalidPathException damaged) {
            return new Failed(List.of(damagedRecord()));
        }
    }

    private Attempt into(Path out) throws IOException {
        var file = site.resolve(BuildRecord.FILE);
        if (!isOrdinary(file)) {
            return new NoRecord();
        }
        if (Files.size(file) > RECORD_BYTES) {
            return new Failed(List.of(damagedRecord()));
        }
        // The version comes first, because another version's record may have another form.
        var json = JsonMapper.shared().readTree(Files.readAllBytes(file));
        var version = json.required("seatproof").stringValue();
        if (version == null || !version.matches("[\\w.+-]{1,40}")) {
            return new Failed(List.of(damagedRecord()));
        }
        if (!version.equals(ProgramVersion.number())) {
            return new OtherVersion(version);
        }
        var request = restore(json);
        if (!problems.isEmpty()) {
            return new Failed(problems.stream().distinct().toList());
        }
        var report = new SiteBuilder(request, status -> {})
                .build(Destination.of(out), () -> {})
                .report();
        return report.isPublishable()
                ? new Rebuilt(out)
                : new Failed(report.problems().stream().filter(Problem::isError).toList());
    }

    /**
     * Lays the sources out. An election lies in a folder named by its id, since {@code election.yaml} takes its id from
     * there. All are named in the request, so each finds its previous election, parts and base wherever they lie.
     */
    private BuildRequest restore(JsonNode json) throws IOException {
        copy(json.required("settings"), BuildRecord.FOLDER, "");
        var paths = new ArrayList<Path>();
        for (var election : json.required("elections")) {
            var id = String.valueOf(election.required("id").stringValue());
            copy(election.required("files"), BuildRecord.inputFolder(id), "input/" + id + "/").stream()
                    .findFirst()
                    .ifPresent(paths::add);
        }
        var handouts = json.required("pdf").booleanValue() ? BuildRequest.Handouts.MADE : BuildRequest.Handouts.OMITTED;
        return BuildRequest.of(sources).withPaths(paths).withHandouts(handouts);
    }

    private List<Path> copy(JsonNode files, String from, String to) throws IOException {
        var copies = new ArrayList<Path>();
        for (var file : files) {
            var name = String.valueOf(file.required("name").stringValue());
            if (!SitePaths.isValid(from + name) || !SitePaths.isValid(from + to + name)) {
                problems.add(damagedRecord());
            } else if (!isOrdinary(site.resolve(from + name))) {
                problems.add(Problem.error(Problem.Location.of(from + name), "this source is missing", ""));
            } else if (Files.exists(sources.resolve(to + name))) {
                problems.add(damagedRecord());
            } else {
                var copy = sources.resolve(to + name);
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                copies.add(Files.copy(site.resolve(from + name), copy));
            }
        }
        return copies;
    }

    /** A file that lies inside the site, wherever symbolic links lead. */
    private boolean isOrdinary(Path file) throws IOException {
        return Files.isRegularFile(file) && file.toRealPath().startsWith(site);
    }

    private static Problem damagedRecord() {
        return Problem.error(Problem.Location.of(BuildRecord.FILE), "no build has written this record", "");
    }
}
