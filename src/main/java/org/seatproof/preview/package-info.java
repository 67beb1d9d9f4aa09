/** The web server of {@code serve}. */
@NullMarked
package org.seatproof.preview;

import org.jspecify.annotations.NullMarked;
