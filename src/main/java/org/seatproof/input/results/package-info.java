/**
 * Reads a published results.json back into its election and result, so that it can be checked without the sources. It
 * judges the file's shape alone; whether the numbers are right is for the proof to say.
 */
@NullMarked
package org.seatproof.input.results;

import org.jspecify.annotations.NullMarked;
