/**
 * Proves a result against its election, with its own arithmetic and without any solver code. Start at
 * {@link org.seatproof.proof.Proof}; docs/proof.md gives the argument.
 */
@NullMarked
package org.seatproof.proof;

import org.jspecify.annotations.NullMarked;
