package org.seatproof.count;

import org.seatproof.election.Election;

/**
 * What both apportionments start from. The arrays are in the election's order, and are never changed.
 *
 * @param admitted by party, whether it takes part
 */
@SuppressWarnings("ArrayRecordComponent")
record CountBasis(Election election, long[][] votes, SeatShares magnitudes, PartySupport support, boolean[] admitted) {}
