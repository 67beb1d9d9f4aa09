package org.seatproof.explain.margin;

/**
 * The votes that one list can have, around a given number, before anything but the subapportionment's own quotients
 * changes. Both ends are included. Each rule narrows it by its turning points.
 */
final class VoteRange {
    /** The most votes that a list is imagined to have. */
    static final long MOST_VOTES = 1_000_000_000_000_000_000L;

    final long votes;
    long first = 0;
    long last = MOST_VOTES;

    VoteRange(long votes) {
        this.votes = votes;
    }

    /** Notes that something is different from {@code turn} votes on, and tells whether that holds here. */
    boolean reaches(long turn) {
        if (votes >= turn) {
            first = Math.max(first, turn);
        } else {
            last = Math.min(last, turn - 1);
        }
        return votes >= turn;
    }

    boolean holds(long other) {
        return first <= other && other <= last;
    }
}
