/** Quick arithmetic that knows nothing of seats: roots and common divisors of whole numbers, and fixed-point logarithms. */
@NullMarked
package org.seatproof.number;

import org.jspecify.annotations.NullMarked;
