/**
 * How many votes, added to or taken from one list, would have changed a seat. It follows the count from one turning
 * point to the next rather than recounting. Not part of the Java API.
 */
@NullMarked
package org.seatproof.explain.margin;

import org.jspecify.annotations.NullMarked;
