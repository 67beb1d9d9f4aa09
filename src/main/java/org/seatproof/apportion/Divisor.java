package org.seatproof.apportion;

import java.util.Optional;

/**
 * An exact positive divisor. It is held as its square, because a tie under geometric rounding can force an irrational
 * one.
 */
public record Divisor(Fraction square) implements Comparable<Divisor> {
    public Divisor {
        if (square.signum() <= 0) {
            throw new IllegalArgumentException("a divisor must be positive");
        }
    }

    public static Divisor of(Fraction value) {
        if (value.signum() <= 0) {
            throw new IllegalArgumentException("a divisor must be positive");
        }
        return new Divisor(value.squared());
    }

    /**
     * Reads what {@link #toString()} writes.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static Divisor parse(String text) {
        return text.startsWith("sqrt(") && text.endsWith(")")
                ? new Divisor(Fraction.parse(text.substring(5, text.length() - 1)))
                : of(Fraction.parse(text));
    }

    /** The divisor itself, unless it is irrational. */
    public Optional<Fraction> rational() {
        var numerator = square.numerator().sqrt();
        var denominator = square.denominator().sqrt();
        return numerator.pow(2).equals(square.numerator()) && denominator.pow(2).equals(square.denominator())
                ? Optional.of(new Fraction(numerator, denominator))
                : Optional.empty();
    }

    @Override
    public int compareTo(Divisor other) {
        return square.compareTo(other.square);
    }

    /** A plain decimal; where none is exact, {@code p/q} or {@code sqrt(p/q)}. */
    @Override
    public String toString() {
        return rational()
                .map(Fraction::toString)
                .orElseGet(() -> "sqrt(" + square.numerator() + "/" + square.denominator() + ")");
    }
}
