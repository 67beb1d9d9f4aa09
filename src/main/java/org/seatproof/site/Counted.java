package org.seatproof.site;

import org.seatproof.election.Election;
import org.seatproof.election.Result;

/** An election with its result, which has passed the proof. */
public record Counted(Election election, Result result) {}
