package org.seatproof.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.input.SourceFolder;

/**
 * Finds the election that another names by its id: among those that the user named, then beside the naming file, then
 * in {@code elections/}. It lists each folder once. Threads may share it.
 */
public final class ElectionFinder {
    private final Path root;
    private final SourceFolder folder;
    private final Map<String, Path> named;
    private final Map<Path, List<Path>> listings = new ConcurrentHashMap<>();

    /** @param named election files with distinct ids */
    public ElectionFinder(Path root, List<Path> named) {
        this.root = root;
        this.folder = new SourceFolder(root);
        this.named = named.stream().collect(Collectors.toMap(SourceFolder::idOf, file -> file));
    }

    /** A reader for this file, which finds a scenario's base in the same way. */
    public SourceFolder readerFor(Path file) {
        return folder.findingElectionsBy(id -> find(id, file));
    }

    Optional<Path> find(String id, Path namedIn) {
        return Optional.ofNullable(named.get(id))
                .or(() -> neighbours(namedIn)
                        .filter(file -> SourceFolder.idOf(file).equals(id))
                        .findFirst());
    }

    /** The election files beside this one, then those in {@code elections/}. */
    Stream<Path> neighbours(Path file) {
        var beside = file.resolveSibling(".").normalize();
        boolean ownFolder =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).startsWith("election.");
        return Stream.of(beside, ownFolder ? beside.resolve("..").normalize() : beside, root.resolve("elections"))
                .flatMap(place -> listings.computeIfAbsent(place, this::list).stream());
    }

    private List<Path> list(Path place) {
        return folder.find(List.of(place)).value().orElse(List.of());
    }
}
