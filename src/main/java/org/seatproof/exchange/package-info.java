/**
 * Turns another system's export into an election file: it tells the format, sums counting circles into districts and
 * groups lists into parties. What a source leaves open is asked for, never guessed.
 */
@NullMarked
package org.seatproof.exchange;

import org.jspecify.annotations.NullMarked;
