package org.seatproof.apportion;

/** A rule for rounding quotients to seats, given by the point at which a quotient reaches each number of seats. */
public enum Rounding {
    /** To the nearest whole number (Sainte-Laguë, Webster). */
    STANDARD,
    /** Down (D'Hondt, Jefferson, Hagenbach-Bischoff). */
    DOWN,
    /** Up (Adams). */
    UP,
    /** At the geometric mean of the neighbouring whole numbers (Huntington-Hill). */
    GEOMETRIC,
    /** At the harmonic mean of the neighbouring whole numbers (Dean). */
    HARMONIC;

    /** Whether the first rounding point is 0, so that any votes at all earn a seat. */
    public boolean seatsEveryone() {
        return this != STANDARD && this != DOWN;
    }

    /**
     * The square of the point at which a quotient reaches {@code seats}, which is at least 1. Geometric rounding points
     * are irrational; their squares are not.
     */
    public Fraction squaredPoint(long seats) {
        return switch (this) {
            case STANDARD -> Fraction.of(2 * seats - 1, 2).squared();
            case DOWN -> Fraction.of(seats).squared();
            case UP -> Fraction.of(seats - 1).squared();
            case GEOMETRIC -> Fraction.of(seats * (seats - 1));
            case HARMONIC -> Fraction.of(2 * seats * (seats - 1), 2 * seats - 1).squared();
        };
    }
}
