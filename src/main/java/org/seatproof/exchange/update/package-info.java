/**
 * Puts the figures of a new import into an election file that the office has already edited,
 * and leaves the rest of that file as it was typed.
 */
@NullMarked
package org.seatproof.exchange.update;

import org.jspecify.annotations.NullMarked;
