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

/** The elections of a build: those that were asked for, and those that they name as {@code previous} or as parts. */
final class ElectionCatalogue {
    private final SourceFolder folder;
    private final Path root;
    private final BuildCache memory;
    private final ProblemReport report;
    /** Also of the files that could not be read, so that naming one of those is not a second error. */
    private final Set<String> ids = new TreeSet<>();

    private final Map<String, ElectionSource> sources = new TreeMap<>();
    private final Map<Path, List<Path>> archives = new HashMap<>();

    /** What came of a first look at one file. */
    private record Look(@Nullable ElectionSource source, List<Problem> problems, Verdict verdict) {}

    ElectionCatalogue(Path root, BuildCache memory, ProblemReport report) {
        this.folder = new SourceFolder(root);
        this.root = root;
        this.memory = memory;
        this.report = report;
    }

    /** Reads, counts and proves whatever has changed among these files and those that they lead to. */
    void gather(List<Path> paths) throws IOException {
        var pending = report.take(folder.find(paths)).orElse(List.of());
        while (!pending.isEmpty()) {
            pending.forEach(file -> ids.add(SourceFolder.idOf(file)));
            var added = new ArrayList<ElectionSource>();
            for (var look : Parallel.map(pending, Parallel.CORES, this::look)) {
                report.add(look.problems(), look.verdict());
                if (look.source() != null) {
                    sources.put(look.source().id(), look.source());
                    added.add(look.source());
                }
            }
            pending = namedBy(added);
        }
    }

    private Look look(Path path) {
        var known = memory.outlines().get(path.toString());
        if (known != null && known.isCurrent()) {
            return new Look(new ElectionSource(folder, path, known, null), known.warnings(), Verdict.FIT);
        }
        var reading = folder.read(path);
        if (reading.value().isEmpty()) {
            return new Look(null, reading.problems(), Verdict.BAD_INPUT);
        }
        var examined = CheckedFile.of(reading.value().get());
        var problems = Stream.concat(reading.problems().stream(), examined.problems().stream())
                .toList();
        var source = new ElectionSource(folder, path, SourceStamp.of(examined.file(), problems), examined);
        return new Look(source, problems, examined.verdict());
    }

    /** Their pages link to these elections, so they are published too, even if no path names them. */
    private List<Path> namedBy(List<ElectionSource> added) {
        var found = new TreeMap<String, Path>();
        for (var source : added) {
            Stream.concat(Stream.ofNullable(source.outline().previous()), source.outline().parts().stream())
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
                .flatMap(archive ->
                        archives
                                .computeIfAbsent(
                                        archive,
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
