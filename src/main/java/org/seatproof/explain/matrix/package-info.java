/**
 * A result as a matrix of numbered cells, and exact ways to move seats within it. The margins, the trace and the
 * comparison share these. Not part of the Java API.
 */
@NullMarked
package org.seatproof.explain.matrix;

import org.jspecify.annotations.NullMarked;
