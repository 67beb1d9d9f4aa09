/**
 * The vocabulary: an election as the office states it, its rules, and its result. Immutable records that every other
 * package speaks in. Lists keep the input's order.
 */
@NullMarked
package org.seatproof.election;

import org.jspecify.annotations.NullMarked;
