/**
 * Derives a scenario's election from its base: other rules, merged parties or districts, another size, other shares.
 * It calculates in fractions, rounds only to whole votes, and uses no solver, so that {@code verify} can repeat it.
 */
@NullMarked
package org.seatproof.scenario;

import org.jspecify.annotations.NullMarked;
