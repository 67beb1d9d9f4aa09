package org.seatproof.input.results;

import org.seatproof.election.Election;
import org.seatproof.election.Result;

/**
 * What a results.json states.
 *
 * @param election as far as the file tells: without lots, maps, prose or the authority's divisors
 */
public record StatedResults(Election election, Result result) {}
