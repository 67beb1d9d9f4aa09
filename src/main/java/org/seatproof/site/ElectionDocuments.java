package org.seatproof.site;

import java.util.List;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.page.ElectionSummary;

/**
 * What remains once an election or parliament is rendered.
 *
 * @param handouts made on demand, since they are costly
 */
public record ElectionDocuments(ElectionSummary summary, List<DeferredDocument> handouts) {}
