package org.seatproof.count.finding;

/** What keeps a count from reaching the lists' seats. */
public enum Awaited {
    LOT_AMONG_DISTRICTS,
    VOTES,
    LOT_AMONG_PARTIES
}
