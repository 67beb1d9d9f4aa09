/**
 * Immutable records for an election as the office states it, its rules and its result. Lists keep the input's order.
 *
 * <p>A record with many components is made by its {@code of} and changed by its {@code with}, so that callers need not
 * list the components that they leave alone: {@code District.of("North").with(district -> district.seats = 4)}.
 */
@NullMarked
package org.seatproof.election;

import org.jspecify.annotations.NullMarked;
