package org.seatproof.explain.margin;

/**
 * A range of votes for one list, around a given number and with both ends included. It starts as all numbers, and is
 * narrowed by each threshold that it is tested against. So every test has the same answer throughout the range.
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

    /** Whether the votes are at least the threshold. Narrows the range to their side of it. */
    boolean reaches(long threshold) {
        splitAt(threshold);
        return votes >= threshold;
    }

    /** Keeps either the numbers below the threshold or those from it on, whichever include the votes. */
    void splitAt(long threshold) {
        if (votes >= threshold) {
            first = Math.max(first, threshold);
        } else {
            last = Math.min(last, threshold - 1);
        }
    }

    boolean contains(long other) {
        return first <= other && other <= last;
    }
}
