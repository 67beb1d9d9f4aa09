/**
 * Facts about a result that answer "why?": surprising seats, margins, how the divisors were found, and other methods
 * compared. Numbers, never sentences.
 */
@NullMarked
package org.seatproof.explain;

import org.jspecify.annotations.NullMarked;
