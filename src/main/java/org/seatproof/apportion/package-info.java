/**
 * The mathematics of divisor methods, knowing nothing of law or files. It is the public library: start at
 * {@link org.seatproof.apportion.Allocation} for one divisor, and {@link org.seatproof.apportion.Biproportional} for a
 * matrix. {@code MatrixProblem} leads into the search for the seats, and {@code ShortDivisors} into that for divisors.
 */
@NullMarked
package org.seatproof.apportion;

import org.jspecify.annotations.NullMarked;
