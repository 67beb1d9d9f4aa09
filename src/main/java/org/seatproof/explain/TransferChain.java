package org.seatproof.explain;

import java.util.List;

/** Seats that pass from party to party: each transfer's receiver is the next one's giver. */
public record TransferChain(List<Transfer> transfers) {

    /** One seat of one district passes from one party to another. */
    public record Transfer(String district, String from, String to) {}
}
