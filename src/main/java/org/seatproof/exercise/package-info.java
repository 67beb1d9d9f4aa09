/**
 * Apportionments that a class can do by hand: alternating scaling with short divisors, and invented elections on
 * which it ends after two or three passes. Nothing here decides a published seat.
 */
@NullMarked
package org.seatproof.exercise;

import org.jspecify.annotations.NullMarked;
