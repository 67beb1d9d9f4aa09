package org.seatproof.count.finding;

/** One party's list in one district. */
public record ListId(String district, String party) {}
