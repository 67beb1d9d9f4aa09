package org.seatproof.election;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a candidate or a member after the votes were cast. It leaves the result as it is.
 *
 * @param district null for one of the seats filled outside the method
 * @param party null for someone who belongs to no party
 * @param candidate the person's name
 */
public record MemberChange(
        LocalDate date, @Nullable String district, @Nullable String party, String candidate, Event event) {
    public enum Event {
        DECLINED,
        INELIGIBLE,
        RESIGNED,
        DIED,
        /** Named by the list's signatories for a vacant seat. */
        NOMINATED,
        /** Won a by-election for a vacant seat. */
        ELECTED
    }
}
