package org.seatproof.explain.matrix;

/** The fewest and the most seats that lots can give. They are equal where no lot has a say. */
public record SeatRange(int least, int most) {
    public static SeatRange exactly(int seats) {
        return new SeatRange(seats, seats);
    }

    public boolean isExact() {
        return least == most;
    }

    /** The smallest range that holds both. */
    public SeatRange or(SeatRange other) {
        return new SeatRange(Math.min(least, other.least), Math.max(most, other.most));
    }
}
