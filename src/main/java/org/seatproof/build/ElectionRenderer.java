package org.seatproof.build;

import java.util.List;
import java.util.Objects;
import org.seatproof.build.ElectionDependencies.BodySources;
import org.seatproof.build.cache.Fingerprints;
import org.seatproof.election.Parliament;
import org.seatproof.explain.Explain;
import org.seatproof.proof.ProvedResult;
import org.seatproof.site.ElectionDocuments;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.view.ElectedBody;
import org.seatproof.site.view.ElectionInputs;

/**
 * Loads an election's sources, explains its result, and hands both to the site's renderer.
 *
 * @param settingsFingerprint of all that the site's renderer was set up with
 */
record ElectionRenderer(SiteRenderer site, String settingsFingerprint) {

    String fingerprint(ElectionDependencies election) {
        return Fingerprints.of(List.of(settingsFingerprint, election.fingerprint()));
    }

    String fingerprint(DeferredDocument handout) {
        return Fingerprints.of(List.of(settingsFingerprint, handout.path(), handout.fingerprint()));
    }

    ElectionDocuments render(ElectionDependencies election) {
        var source = election.source();
        var previous = election.previous() == null ? null : loadBody(election.previous());
        var inputs = source.load().file().attachments();
        if (source.stamp().isParliament()) {
            return site.parliament(loadBody(election.own()), previous, inputs);
        }
        var proved = loadResult(source);
        var parliament = election.parliament();
        var partOf = parliament == null
                ? null
                : (Parliament) parliament.load().file().entry();
        return site.election(new ElectionInputs(proved, Explain.of(proved), previous, inputs, partOf));
    }

    private static ElectedBody loadBody(BodySources body) {
        return new ElectedBody(
                body.whole().load().file().entry(),
                body.parts().stream().map(ElectionRenderer::loadResult).toList());
    }

    private static ProvedResult loadResult(ElectionSource source) {
        return Objects.requireNonNull(source.load().proved());
    }
}
