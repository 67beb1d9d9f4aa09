package org.seatproof.site;

import java.util.List;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.document.Document;
import org.seatproof.site.page.ElectionSummary;

/** All that is published for one election or parliament. The handouts are costly, so they are made on demand. */
public record ElectionDocuments(ElectionSummary summary, List<Document> documents, List<DeferredDocument> handouts) {}
