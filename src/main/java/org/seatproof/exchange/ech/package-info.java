/**
 * Reads the Swiss exchange standards eCH-0252 (with its draft of 2023) and eCH-0110. Files are read by
 * element name; only the elements that an election needs are kept.
 */
@NullMarked
package org.seatproof.exchange.ech;

import org.jspecify.annotations.NullMarked;
