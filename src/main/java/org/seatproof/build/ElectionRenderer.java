package org.seatproof.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.seatproof.build.cache.Fingerprints;
import org.seatproof.election.Parliament;
import org.seatproof.explain.Explain;
import org.seatproof.proof.ProvedResult;
import org.seatproof.site.ElectionDocuments;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.document.Document;
import org.seatproof.site.page.ElectionSummary;
import org.seatproof.site.view.ElectedBody;
import org.seatproof.site.view.ElectionInputs;

/** Makes the documents of any election of a sound catalogue, and says what they depend on. */
final class ElectionRenderer {
    private final SiteRenderer site;
    private final String setting;
    private final ElectionCatalogue catalogue;
    private final CrossFileChecks relations;

    /** {@code setting} is the fingerprint of what the site was made with. */
    ElectionRenderer(SiteRenderer site, String setting, ElectionCatalogue catalogue, CrossFileChecks relations) {
        this.site = site;
        this.setting = setting;
        this.catalogue = catalogue;
        this.relations = relations;
    }

    /** Covers every source that {@link #of} reads. */
    String fingerprint(ElectionSource source) {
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

    String fingerprint(DeferredDocument handout) {
        return Fingerprints.of(List.of(setting, handout.path(), handout.fingerprint()));
    }

    ElectionDocuments of(ElectionSource source) {
        var previous =
                catalogue.get(source.outline().previous()).map(this::assembly).orElse(null);
        var inputs = source.content().file().attachments();
        if (source.outline().isParliament()) {
            return site.parliament(assembly(source), previous, inputs);
        }
        var proved = proved(source);
        var partOf = relations.parliamentOf(source).map(whole ->
                (Parliament) whole.content().file().entry());
        var facts = Explain.of(proved);
        return site.election(new ElectionInputs(proved, facts, previous, inputs, partOf.orElse(null)));
    }

    List<Document> shared(List<ElectionSummary> summaries) {
        return site.shared(summaries);
    }

    private List<ElectionSource> parts(ElectionSource whole) {
        return whole.outline().isParliament()
                ? whole.outline().parts().stream()
                        .map(id -> catalogue.get(id).orElseThrow())
                        .toList()
                : List.of(whole);
    }

    private ElectedBody assembly(ElectionSource whole) {
        return new ElectedBody(
                whole.content().file().entry(),
                parts(whole).stream().map(ElectionRenderer::proved).toList());
    }

    private static ProvedResult proved(ElectionSource source) {
        return Objects.requireNonNull(source.content().proved());
    }
}
