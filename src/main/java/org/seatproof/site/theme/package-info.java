/** The files below {@code templates/}: the defaults, the office's own, and the assets that are published from them. */
@NullMarked
package org.seatproof.site.theme;

import org.jspecify.annotations.NullMarked;
