/**
 * The mathematics of divisor methods, for vectors and matrices: roundings, ties, impossibility and short divisors.
 * It knows nothing of law or files, depends on the JDK alone, and is the public library.
 */
@NullMarked
package org.seatproof.apportion;

import org.jspecify.annotations.NullMarked;
