package org.seatproof.site.view;

import java.util.List;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.proof.ProvedResult;

/** A whole elected body: an election as its own single part, or a parliament with its parts in order. */
public record ElectedBody(ElectionOrParliament entry, List<ProvedResult> parts) {}
