/**
 * Measures the count with its proof, alone and beside other programs that apportion the same matrices.
 * Built only by the Maven profile {@code bench}; see docs/architecture.md.
 */
@NullMarked
package org.seatproof.bench;

import org.jspecify.annotations.NullMarked;
