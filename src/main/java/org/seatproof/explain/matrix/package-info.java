/**
 * A result as a matrix, and exact ways to move seats through it: the tools that the analyses share. Not part of the
 * Java API.
 */
@NullMarked
package org.seatproof.explain.matrix;

import org.jspecify.annotations.NullMarked;
