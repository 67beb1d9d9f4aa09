package org.seatproof.apportion;

import java.math.BigInteger;

/**
 * Natural logarithms as whole numbers, in units of 2^-40. Each is off by less than one unit and adding them is exact, so
 * a sum's error is known. {@link StrictMath} gives the same bits on every machine.
 */
final class FixedPointLogs {
    /** The units in a logarithm of 1. */
    static final double SCALE = 0x1p40;

    /** The logarithm of 10, not rounded, so that its multiples stay accurate. */
    static final double OF_TEN = StrictMath.log(10) * SCALE;

    private static final double LN_2 = StrictMath.log(2);

    private FixedPointLogs() {}

    static long of(double positive) {
        return Math.round(StrictMath.log(positive) * SCALE);
    }

    /** Off by a further unit for each thousand bits. */
    static long of(BigInteger positive) {
        int excess = Math.max(0, positive.bitLength() - 62);
        return Math.round((StrictMath.log(positive.shiftRight(excess).doubleValue()) + excess * LN_2) * SCALE);
    }
}
