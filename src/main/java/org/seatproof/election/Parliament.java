package org.seatproof.election;

import java.util.List;

/**
 * A parliament made of several apportionments, such as the six regions of Valais. Parties with the same id are added
 * up.
 *
 * @param parts the ids of its elections
 * @param parties names, colours and order for the overview; any other party is taken from the parts
 */
public record Parliament(
        String id, ElectionInfo about, List<String> parts, List<Party> parties, List<OtherSeats> otherSeats)
        implements ElectionOrParliament {
    public Parliament {
        parts = List.copyOf(parts);
        parties = List.copyOf(parties);
        otherSeats = List.copyOf(otherSeats);
    }
}
