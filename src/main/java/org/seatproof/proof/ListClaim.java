package org.seatproof.proof;

import org.seatproof.election.Result;

/** A list with its rounding. */
record ListClaim(Result.Cell list, Claim claim) {}
