/**
 * The fewest votes, added to or taken from one list, that would have changed a seat. Start reading at
 * {@link org.seatproof.explain.margin.MarginSearch}. Not part of the Java API.
 */
@NullMarked
package org.seatproof.explain.margin;

import org.jspecify.annotations.NullMarked;
