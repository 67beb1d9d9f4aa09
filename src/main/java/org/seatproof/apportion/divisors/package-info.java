/**
 * Chooses divisors for people: the shortest decimals that give seats which are already known.
 * Not part of the public library: anything here may change.
 */
@NullMarked
package org.seatproof.apportion.divisors;

import org.jspecify.annotations.NullMarked;
