package org.seatproof.election;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The votes that a list's candidates, or one of them, got in a district on ballots that their own list does not head.
 *
 * @param from by the id of the party that heads the ballot, or {@link #UNHEADED}. What is absent is not known.
 */
public record Panachage(Map<String, Long> from) {
    /** In the place of a party's id: the ballots without a heading. */
    public static final String UNHEADED = "";

    public static final Panachage UNKNOWN = new Panachage(Map.of());

    public Panachage {
        from = Collections.unmodifiableMap(new LinkedHashMap<>(from));
    }

    public boolean isKnown() {
        return !from.isEmpty();
    }

    public long total() {
        return from.values().stream().mapToLong(Long::longValue).sum();
    }

    public Panachage orElse(Panachage other) {
        return isKnown() ? this : other;
    }
}
