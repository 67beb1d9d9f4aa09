/**
 * Finds the seats of a matrix as a minimum-cost flow, in which a cell's n-th seat costs log(rounding point ÷ votes).
 * Not part of the public library: anything here may change.
 */
@NullMarked
package org.seatproof.apportion.solver;

import org.jspecify.annotations.NullMarked;
