package org.seatproof.term;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A candidate, or anyone else who holds a seat or has held one.
 *
 * @param switched their last change of party; null if there was none
 */
public record Person(Key key, Standing standing, @Nullable Switch switched) {
    /**
     * What tells people apart.
     *
     * @param district null for a seat that is filled outside the method
     * @param party the one for which they stood or first sat; null for none
     */
    public record Key(@Nullable String district, @Nullable String party, String name) {}

    /** {@code to} is null for a member who now belongs to no party. */
    public record Switch(LocalDate on, @Nullable String to) {}
}
