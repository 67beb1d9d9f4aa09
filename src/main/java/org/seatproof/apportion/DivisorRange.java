package org.seatproof.apportion;

import org.jspecify.annotations.Nullable;

/**
 * How far one divisor may move, with all others held, before a seat changes. Every value strictly between the ends
 * works. In a tie the ends are equal.
 *
 * @param low null if the divisor may be as small as one likes
 * @param high null if it may be as large as one likes
 */
public record DivisorRange(@Nullable Divisor low, @Nullable Divisor high) {}
