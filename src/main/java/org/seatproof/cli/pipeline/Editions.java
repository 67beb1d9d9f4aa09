package org.seatproof.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.seatproof.cli.pipeline.memory.Fingerprints;
import org.seatproof.election.Election;
import org.seatproof.election.Parliament;
import org.seatproof.explain.Explain;
import org.seatproof.site.Assembly;
import org.seatproof.site.Counted;
import org.seatproof.site.Deferred;
import org.seatproof.site.Document;
import org.seatproof.site.Dossier;
import org.seatproof.site.Edition;
import org.seatproof.site.Site;
import org.seatproof.site.Summary;

/** Makes the documents of any election of a sound catalogue, and says what they depend on. */
final class Editions {
    private final Site site;
    private final String setting;
    private final Catalogue catalogue;
    private final Relations relations;

    /** {@code setting} is the fingerprint of what the site was made with. */
    Editions(Site site, String setting, Catalogue catalogue, Relations relations) {
        this.site = site;
        this.setting = setting;
        this.catalogue = catalogue;
        this.relations = relations;
    }

    /** Covers every source that {@link #of} reads. */
    String fingerprint(Source source) {
        var parts = new ArrayList<>(List.of(setting));
        Stream.of(Optional.of(source), catalogue.get(source.outline().previous()))
                .flatMap(Optional::stream)
                .flatMap(whole -> Stream.concat(Stream.of(whole), parts(whole).stream()))
                .forEach(read -> parts.add(read.outline().fingerprint()));
        relations
                .parliamentOf(source)
                .ifPresent(whole -> parts.add(whole.outline().fingerprint()));
        return Fingerprints.of(parts);
    }

    String fingerprint(Deferred handout) {
        return Fingerprints.of(List.of(setting, handout.path(), handout.fingerprint()));
    }

    Edition of(Source source) {
        var previous =
                catalogue.get(source.outline().previous()).map(this::assembly).orElse(null);
        var inputs = source.content().file().attachments();
        if (source.outline().isParliament()) {
            return site.parliament(assembly(source), previous, inputs);
        }
        var counted = counted(source);
        var partOf = relations.parliamentOf(source).map(whole ->
                (Parliament) whole.content().file().entry());
        var facts = Explain.of(counted.election(), counted.result());
        return site.election(
                new Dossier(counted.election(), counted.result(), facts, previous, inputs, partOf.orElse(null)));
    }

    List<Document> shared(List<Summary> summaries) {
        return site.shared(summaries);
    }

    private List<Source> parts(Source whole) {
        return whole.outline().isParliament()
                ? whole.outline().parts().stream()
                        .map(id -> catalogue.get(id).orElseThrow())
                        .toList()
                : List.of(whole);
    }

    private Assembly assembly(Source whole) {
        return new Assembly(
                whole.content().file().entry(),
                parts(whole).stream().map(Editions::counted).toList());
    }

    private static Counted counted(Source source) {
        var content = source.content();
        return new Counted((Election) content.file().entry(), Objects.requireNonNull(content.result()));
    }
}
