/**
 * The Java API for building and verifying sites: {@link org.seatproof.Seatproof}. With {@code org.seatproof.apportion},
 * it is all that other programs may rely on.
 */
@NullMarked
package org.seatproof;

import org.jspecify.annotations.NullMarked;
