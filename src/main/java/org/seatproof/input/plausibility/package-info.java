/**
 * Checks a valid election for likely typing errors: figures that exceed what the ballots allow, lists far off their pattern, and
 * references to the previous election that do not match it.
 */
@NullMarked
package org.seatproof.input.plausibility;

import org.jspecify.annotations.NullMarked;
