/**
 * Catches the typo before the public does: figures that exceed what the ballots allow, lists far off their pattern, and
 * references that the previous election does not bear out.
 */
@NullMarked
package org.seatproof.input.plausibility;

import org.jspecify.annotations.NullMarked;
