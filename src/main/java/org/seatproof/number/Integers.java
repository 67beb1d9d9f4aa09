package org.seatproof.number;

import java.math.BigInteger;

/** Two operations of {@link BigInteger} that are many times quicker for small numbers if done in longs. */
public final class Integers {
    private Integers() {}

    /** The greatest whole number whose square is at most this one. */
    public static BigInteger root(BigInteger square) {
        if (square.bitLength() > 100) {
            return square.sqrt();
        }
        // The double is off by less than 1, so this starts at the root or just above it.
        var root = BigInteger.valueOf((long) Math.sqrt(square.doubleValue()) + 1);
        while (root.multiply(root).compareTo(square) > 0) {
            root = root.subtract(BigInteger.ONE);
        }
        return root;
    }

    /** The greatest common divisor of two numbers that are not negative. */
    public static long gcd(long first, long second) {
        if (first == 0 || second == 0) {
            return first | second;
        }
        int twos = Long.numberOfTrailingZeros(first | second);
        long odd = first >> Long.numberOfTrailingZeros(first);
        for (long rest = second; rest != 0; ) {
            rest >>= Long.numberOfTrailingZeros(rest);
            long smaller = Math.min(odd, rest);
            rest = Math.abs(rest - odd);
            odd = smaller;
        }
        return odd << twos;
    }
}
