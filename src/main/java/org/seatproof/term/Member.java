package org.seatproof.term;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Someone who holds a seat.
 *
 * @param district null for a seat that is filled outside the method
 * @param party that of today; null for a member of no party
 * @param since the date of the change that gave the seat; null for one that the election gave
 */
public record Member(
        String name,
        @Nullable String district,
        @Nullable String party,
        Origin origin,
        @Nullable LocalDate since) {

    /** How a member came by the seat. */
    public enum Origin {
        ELECTION,
        SUBSTITUTE,
        NOMINATION,
        BY_ELECTION
    }
}
