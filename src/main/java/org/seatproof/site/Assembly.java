package org.seatproof.site;

import java.util.List;
import org.seatproof.election.Entry;

/** A whole elected body: an election as its own single part, or a parliament with its parts in order. */
public record Assembly(Entry entry, List<Counted> parts) {}
