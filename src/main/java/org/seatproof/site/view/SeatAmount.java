package org.seatproof.site.view;

/** Seats that a party or district has, gains or lacks. */
public record SeatAmount(NamedLink of, int seats) {}
