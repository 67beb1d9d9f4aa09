package org.seatproof.count.finding;

/** Numbers of seats that do not fit the rest of the election. */
public sealed interface SeatFinding extends CountFinding {
    record TooManySeats(long seats, int most) implements SeatFinding {}

    /** There is no seat to share by population, or a population is negative. */
    record UnusablePopulations() implements SeatFinding {}

    /** Other parties are given their seats, and this one is not. */
    record GivenSeatsMissing(String party) implements SeatFinding {}

    record GivenSeatsMissTotal(long given, long total) implements SeatFinding {}

    record GivenSeatsBelowQuorum(String party, int seats) implements SeatFinding {}

    record TooFewCandidates(ListId list, int seats, int candidates) implements SeatFinding {}
}
