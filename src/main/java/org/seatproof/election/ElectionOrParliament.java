package org.seatproof.election;

import java.util.List;

/** What one file under {@code elections/} describes: one apportionment, or a parliament that adds up several. */
public sealed interface ElectionOrParliament permits Election, Parliament {
    /** The file's name without its extension, or its folder's name. */
    String id();

    ElectionInfo about();

    List<Party> parties();

    List<OtherSeats> otherSeats();
}
