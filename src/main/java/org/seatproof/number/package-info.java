/** Arithmetic on whole numbers that both the solver and the value types need. */
@NullMarked
package org.seatproof.number;

import org.jspecify.annotations.NullMarked;
