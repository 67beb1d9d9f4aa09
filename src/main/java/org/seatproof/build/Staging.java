package org.seatproof.build;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.seatproof.build.cache.BuildCache;
import org.seatproof.build.cache.PublishedElection;
import org.seatproof.publish.Publication;
import org.seatproof.publish.WrittenFile;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.document.Document;

/** Hands each election's files to the publication, making only those that the last build has not left intact. */
final class Staging {
    private final ElectionRenderer renderer;
    private final Publication publication;
    private final BuildCache cache;
    private final BuildRequest.Handouts handouts;
    private final AtomicInteger rendered = new AtomicInteger();

    Staging(ElectionRenderer renderer, Publication publication, BuildCache cache, BuildRequest.Handouts handouts) {
        this.renderer = renderer;
        this.publication = publication;
        this.cache = cache;
        this.handouts = handouts;
    }

    PublishedElection stage(ElectionDependencies election) throws IOException {
        var fingerprint = renderer.fingerprint(election);
        var earlier = cache.published().get(election.source().id());
        if (earlier != null && earlier.fingerprint().equals(fingerprint) && publication.keep(earlier.files())) {
            return earlier;
        }
        rendered.incrementAndGet();
        var made = renderer.render(election);
        var documents = stage(made.documents());
        if (handouts == BuildRequest.Handouts.POSTPONED) {
            var paths = made.handouts().stream().map(DeferredDocument::path).toList();
            return new PublishedElection(fingerprint, made.summary(), documents, List.of(), paths);
        }
        var reusable = new HashMap<String, WrittenFile>();
        if (earlier != null) {
            earlier.handouts().forEach(handout -> reusable.put(handout.fingerprint(), handout.file()));
        }
        var pdfs = Parallel.map(made.handouts(), Parallel.CORES, handout -> stage(handout, reusable));
        return new PublishedElection(fingerprint, made.summary(), documents, pdfs, List.of());
    }

    List<WrittenFile> stage(List<Document> documents) throws IOException {
        return Parallel.map(documents, Parallel.CORES, document -> publication.put(document.path(), document.bytes()));
    }

    private PublishedElection.Handout stage(DeferredDocument handout, Map<String, WrittenFile> reusable)
            throws IOException {
        var fingerprint = renderer.fingerprint(handout);
        var file = reusable.get(fingerprint);
        if (file == null || !publication.keep(List.of(file))) {
            file = publication.put(handout.path(), handout.bytes().get());
        }
        return new PublishedElection.Handout(fingerprint, file);
    }

    int rendered() {
        return rendered.get();
    }
}
