package org.seatproof.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.build.cache.BuildCache;
import org.seatproof.build.cache.SourceStamp;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.problem.Problem;

/** The elections of a build: those that were asked for, and those that they refer to. */
final class ElectionCatalogue {
    private final SourceFolder folder;
    private final Path root;
    private final BuildCache cache;
    private final ProblemReport report;
    /** Also of the files that could not be read, so that naming one of those is not a second error. */
    private final Set<String> ids = new TreeSet<>();

    private final Map<String, ElectionSource> sources = new TreeMap<>();
    private final Map<String, ElectionSource> parliaments = new HashMap<>();
    private final Map<Path, List<Path>> folderListings = new HashMap<>();

    /** One file as it was read or taken from the cache; {@code source} is null if it could not be read. */
    private record LoadedFile(@Nullable ElectionSource source, List<Problem> problems, Verdict verdict) {}

    ElectionCatalogue(Path root, BuildCache cache, ProblemReport report) {
        this.folder = new SourceFolder(root);
        this.root = root;
        this.cache = cache;
        this.report = report;
    }

    /** Reads, counts and proves whatever has changed among these files and those that they lead to. */
    void readAll(List<Path> paths) throws IOException {
        var pending = report.take(folder.find(paths)).orElse(List.of());
        while (!pending.isEmpty()) {
            pending.forEach(file -> ids.add(SourceFolder.idOf(file)));
            var added = new ArrayList<ElectionSource>();
            for (var loaded : Parallel.map(pending, Parallel.CORES, this::load)) {
                report.add(loaded.problems(), loaded.verdict());
                if (loaded.source() != null) {
                    add(loaded.source());
                    added.add(loaded.source());
                }
            }
            pending = namedBy(added);
        }
    }

    private void add(ElectionSource source) {
        sources.put(source.id(), source);
        source.stamp().parts().forEach(part -> parliaments.putIfAbsent(part, source));
    }

    private LoadedFile load(Path path) {
        var known = cache.stamps().get(path.toString());
        if (known != null && known.compareWithDisk()) {
            return new LoadedFile(new ElectionSource(folder, path, known, null), known.warnings(), Verdict.PUBLISHABLE);
        }
        var reading = folder.read(path);
        if (reading.value().isEmpty()) {
            return new LoadedFile(null, reading.problems(), Verdict.BAD_INPUT);
        }
        var checked = CheckedFile.of(reading.value().get());
        var problems = Stream.concat(reading.problems().stream(), checked.problems().stream())
                .toList();
        var source = new ElectionSource(folder, path, SourceStamp.of(checked.file(), problems), checked);
        return new LoadedFile(source, problems, checked.verdict());
    }

    /** The files of the elections that these refer to, and that are not in the catalogue yet. */
    private List<Path> namedBy(List<ElectionSource> added) {
        var found = new TreeMap<String, Path>();
        for (var source : added) {
            source.stamp().references().stream()
                    .map(SourceStamp.Reference::id)
                    .filter(id -> !ids.contains(id))
                    .forEach(id -> neighbours(source)
                            .filter(file -> SourceFolder.idOf(file).equals(id))
                            .findFirst()
                            .ifPresent(file -> found.putIfAbsent(id, file)));
        }
        return List.copyOf(found.values());
    }

    /** The election files beside this one, then those in {@code elections/}. */
    private Stream<Path> neighbours(ElectionSource source) {
        var beside = source.path().resolveSibling(".").normalize();
        boolean ownFolder = String.valueOf(source.path().getFileName())
                .toLowerCase(Locale.ROOT)
                .startsWith("election.");
        return Stream.of(beside, ownFolder ? beside.resolve("..").normalize() : beside, root.resolve("elections"))
                .flatMap(listed ->
                        folderListings
                                .computeIfAbsent(
                                        listed,
                                        key -> folder.find(List.of(key)).value().orElse(List.of()))
                                .stream());
    }

    /** In the order of their ids. */
    List<ElectionSource> all() {
        return List.copyOf(sources.values());
    }

    Optional<ElectionSource> get(@Nullable String id) {
        return id == null ? Optional.empty() : Optional.ofNullable(sources.get(id));
    }

    /** The first parliament that names this election as a part. */
    Optional<ElectionSource> parliamentOf(String id) {
        return Optional.ofNullable(parliaments.get(id));
    }

    /** Whether there is a file with this id, readable or not. */
    boolean knows(String id) {
        return ids.contains(id);
    }

    /** The ids that this source could have meant. */
    List<String> idsNear(ElectionSource source) {
        return Stream.concat(ids.stream(), neighbours(source).map(SourceFolder::idOf))
                .distinct()
                .filter(id -> !id.equals(source.id()))
                .toList();
    }
}
