package org.seatproof.input.table;

import org.seatproof.input.Problem.Location;

/** A candidate on the list that {@code party} has in {@code district}. The name is unique on that list. */
public record CandidateRow(String district, String party, String name, long votes, Location at) {}
