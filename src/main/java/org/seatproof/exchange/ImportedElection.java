package org.seatproof.exchange;

import org.seatproof.election.Election;
import org.seatproof.exchange.delivery.Delivery;

/**
 * An election from another system; for an update, together with all that its file had.
 *
 * @param origin the format and the names of the files
 * @param delivery what the source alone states
 * @param options with which it was read
 */
record ImportedElection(
        Election election, String origin, ImportedRules rules, Delivery delivery, ImportOptions options) {}
