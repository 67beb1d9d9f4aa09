/**
 * What other systems' files say about an election, in their own terms: one contest for each district, with its own
 * lists, and votes by counting circle. Every format's reader fills these in, and
 * leaves grouping and summing to the conversion.
 */
@NullMarked
package org.seatproof.exchange.delivery;

import org.jspecify.annotations.NullMarked;
