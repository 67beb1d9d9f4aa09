package org.seatproof.apportion;

/** A cell of the matrix, by the indices of its district and its party. */
public record Position(int district, int party) {}
