package org.seatproof.explain;

import java.util.List;

/** Seats that pass from party to party: each transfer's receiver is the next one's giver. */
public record TransferChain(List<Transfer> transfers, ChainCause cause) {

    /** One seat of one district passes from one party to another. */
    public record Transfer(String district, String from, String to) {}

    /** Why the seats move. */
    public enum ChainCause {
        /** The first party has too many seats, and the last too few. */
        TOTALS,
        /** A circle that gives a list the seat which the majority condition guarantees it. */
        MAJORITY,
        /** A circle between two results that are tied. */
        LOT
    }
}
