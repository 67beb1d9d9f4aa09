package org.seatproof.site.view;

import java.util.List;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.proof.ProvedResult;

/**
 * A whole elected body: an election as its own single part, or a parliament with its parts in order.
 *
 * @param history where it serves as another's previous election: itself and those before it, the latest first
 */
public record ElectedBody(ElectionOrParliament entry, List<ProvedResult> parts, List<HistoryPoint> history) {
    public ElectedBody(ElectionOrParliament entry, List<ProvedResult> parts) {
        this(entry, parts, List.of());
    }
}
