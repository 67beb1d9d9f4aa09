package org.seatproof.site;

import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.document.Document;
import org.seatproof.site.page.ElectionSummary;
import org.seatproof.site.view.ElectionInputs;

/** All that is rendered of an election, with the documents in the order of their paths. */
public record InMemory(ElectionSummary summary, List<Document> documents, List<DeferredDocument> handouts) {

    public static InMemory election(SiteRenderer site, ElectionInputs inputs) {
        return of(out -> site.election(inputs, out));
    }

    /** Renders the handouts' HTML without typesetting it, which shows their messages. */
    public List<DeferredDocument.Draft> draftHandouts() {
        return handouts.stream().map(handout -> handout.draft().get()).toList();
    }

    static InMemory of(Function<Consumer<Document>, ElectionDocuments> rendering) {
        var byPath = new ConcurrentSkipListMap<String, Document>();
        var rest = rendering.apply(document -> byPath.put(document.path(), document));
        return new InMemory(rest.summary(), List.copyOf(byPath.values()), rest.handouts());
    }
}
