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
    private final ElectionRenderer editions;
    private final Publication publication;
    private final BuildCache memory;
    private final BuildRequest.Handouts handouts;
    private final AtomicInteger rendered = new AtomicInteger();

    Staging(ElectionRenderer editions, Publication publication, BuildCache memory, BuildRequest.Handouts handouts) {
        this.editions = editions;
        this.publication = publication;
        this.memory = memory;
        this.handouts = handouts;
    }

    PublishedElection stage(ElectionSource source) throws IOException {
        var fingerprint = editions.fingerprint(source);
        var earlier = memory.published().get(source.id());
        if (earlier != null && earlier.fingerprint().equals(fingerprint) && publication.keep(earlier.files())) {
            return earlier;
        }
        rendered.incrementAndGet();
        var edition = editions.of(source);
        var documents = stage(edition.documents());
        if (handouts == BuildRequest.Handouts.POSTPONED) {
            var paths = edition.handouts().stream().map(DeferredDocument::path).toList();
            return new PublishedElection(fingerprint, edition.summary(), documents, List.of(), paths);
        }
        var reusable = new HashMap<String, WrittenFile>();
        if (earlier != null) {
            earlier.handouts().forEach(handout -> reusable.put(handout.fingerprint(), handout.file()));
        }
        var made = Parallel.map(edition.handouts(), Parallel.CORES, handout -> stage(handout, reusable));
        return new PublishedElection(fingerprint, edition.summary(), documents, made, List.of());
    }

    List<WrittenFile> stage(List<Document> documents) throws IOException {
        return Parallel.map(documents, Parallel.CORES, document -> publication.put(document.path(), document.bytes()));
    }

    private PublishedElection.Handout stage(DeferredDocument handout, Map<String, WrittenFile> reusable)
            throws IOException {
        var fingerprint = editions.fingerprint(handout);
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
