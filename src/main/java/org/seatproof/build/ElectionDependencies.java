package org.seatproof.build;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.build.cache.Fingerprints;

/**
 * Every source that one election's documents are made from. {@link ElectionRenderer} is given nothing else, so it cannot
 * read a source that the fingerprint leaves out.
 *
 * @param parliament the one that this election is a part of
 * @param base the election that this scenario extends
 * @param scenarios those that this election's pages compare
 */
record ElectionDependencies(
        BodySources own,
        @Nullable BodySources previous,
        @Nullable ElectionSource parliament,
        @Nullable ElectionSource base,
        List<ElectionSource> scenarios) {

    /** A parliament with its parts, or an election, which is its own only part. */
    record BodySources(ElectionSource whole, List<ElectionSource> parts) {
        static BodySources of(ElectionSource whole, ElectionCatalogue catalogue) {
            var parts = whole.stamp().parts().stream()
                    .map(id -> catalogue.get(id).orElseThrow())
                    .toList();
            return new BodySources(whole, parts.isEmpty() ? List.of(whole) : parts);
        }

        Stream<ElectionSource> all() {
            return Stream.concat(Stream.of(whole), parts.stream());
        }
    }

    /** For a catalogue that has passed {@link CrossFileChecks}. */
    static ElectionDependencies of(ElectionSource source, ElectionCatalogue catalogue) {
        return new ElectionDependencies(
                BodySources.of(source, catalogue),
                catalogue
                        .get(source.stamp().previous())
                        .map(previous -> BodySources.of(previous, catalogue))
                        .orElse(null),
                catalogue.parliamentOf(source.id()).orElse(null),
                source.stamp().bases().stream()
                        .findFirst()
                        .flatMap(base -> catalogue.get(base.id()))
                        .orElse(null),
                catalogue.scenariosOf(source.id()));
    }

    ElectionSource source() {
        return own.whole();
    }

    /** Changes whenever one of the sources does. */
    String fingerprint() {
        return Fingerprints.of(Stream.of(
                        own.all(),
                        Stream.ofNullable(previous).flatMap(BodySources::all),
                        Stream.ofNullable(parliament),
                        Stream.ofNullable(base),
                        scenarios.stream())
                .flatMap(sources -> sources)
                .map(source -> source.stamp().fingerprint())
                .toList());
    }
}
