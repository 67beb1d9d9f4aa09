package org.seatproof.cli.pipeline;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.seatproof.cli.pipeline.memory.Memory;
import org.seatproof.cli.pipeline.memory.Published;
import org.seatproof.publish.Publication;
import org.seatproof.publish.Written;
import org.seatproof.site.Deferred;
import org.seatproof.site.Document;

/** Hands each election's files to the publication, making only those that the last build has not left intact. */
final class Staging {
    private final Editions editions;
    private final Publication publication;
    private final Memory memory;
    private final Request.Handouts handouts;
    private final AtomicInteger rendered = new AtomicInteger();

    Staging(Editions editions, Publication publication, Memory memory, Request.Handouts handouts) {
        this.editions = editions;
        this.publication = publication;
        this.memory = memory;
        this.handouts = handouts;
    }

    Published stage(Source source) throws IOException {
        var fingerprint = editions.fingerprint(source);
        var earlier = memory.published().get(source.id());
        if (earlier != null && earlier.fingerprint().equals(fingerprint) && publication.keep(earlier.files())) {
            return earlier;
        }
        rendered.incrementAndGet();
        var edition = editions.of(source);
        var documents = stage(edition.documents());
        if (handouts == Request.Handouts.POSTPONED) {
            var paths = edition.handouts().stream().map(Deferred::path).toList();
            return new Published(fingerprint, edition.summary(), documents, List.of(), paths);
        }
        var reusable = new HashMap<String, Written>();
        if (earlier != null) {
            earlier.handouts().forEach(handout -> reusable.put(handout.fingerprint(), handout.file()));
        }
        var made = Parallel.map(edition.handouts(), Parallel.CORES, handout -> stage(handout, reusable));
        return new Published(fingerprint, edition.summary(), documents, made, List.of());
    }

    List<Written> stage(List<Document> documents) throws IOException {
        return Parallel.map(documents, Parallel.CORES, document -> publication.put(document.path(), document.bytes()));
    }

    private Published.Handout stage(Deferred handout, Map<String, Written> reusable) throws IOException {
        var fingerprint = editions.fingerprint(handout);
        var file = reusable.get(fingerprint);
        if (file == null || !publication.keep(List.of(file))) {
            file = publication.put(handout.path(), handout.bytes().get());
        }
        return new Published.Handout(fingerprint, file);
    }

    int rendered() {
        return rendered.get();
    }
}
