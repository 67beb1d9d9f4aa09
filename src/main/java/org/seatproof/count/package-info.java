/**
 * The law's steps in the law's order: magnitudes, quorum, support, both apportionments, lots and candidates.
 * It ends in a result, or tells the office why there is none.
 */
@NullMarked
package org.seatproof.count;

import org.jspecify.annotations.NullMarked;
