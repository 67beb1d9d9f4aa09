/** Errors and warnings about the input, each with its place, cause and remedy, and the limits on its size. */
@NullMarked
package org.seatproof.input.problem;

import org.jspecify.annotations.NullMarked;
