package org.seatproof.site;

import java.util.List;

/** All that is published for one election or parliament. The handouts are costly, so they are made on demand. */
public record Edition(Summary summary, List<Document> documents, List<Deferred> handouts) {}
