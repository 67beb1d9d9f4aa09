package org.seatproof.apportion;

import java.util.List;

/** What apportioning a matrix can come to: its {@link Seats}, with any ties, or the reasons why there are none. */
public sealed interface Outcome permits Seats, Outcome.Impossible {
    /** No apportionment exists. Each shortfall alone proves it; there is at least one. */
    record Impossible(List<Shortfall> shortfalls) implements Outcome {
        public Impossible {
            shortfalls = List.copyOf(shortfalls);
        }
    }
}
