package org.seatproof.exchange.delivery;

import org.jspecify.annotations.Nullable;

/**
 * What a source says of a candidate beside name and votes. Only the id is imported unasked.
 *
 * @param id the source's own, which stays the same from one export to the next
 */
public record CandidateDetails(
        @Nullable String id,
        @Nullable Boolean incumbent,
        @Nullable Integer birthYear,
        @Nullable String residence,
        @Nullable String occupation) {

    /** The year with which a year or an ISO date begins; null for any other text. */
    public static @Nullable Integer yearOf(String text) {
        return text.matches("(19|20)[0-9]{2}(-.*)?") ? Integer.valueOf(text.substring(0, 4)) : null;
    }
}
