package org.seatproof.count.finding;

/** A warning or an error of the count. {@link org.seatproof.count.CountOutcome} says which. */
public sealed interface CountFinding permits SeatFinding, LotFinding, WaiverFinding, DivisorFinding, Obstacle {}
