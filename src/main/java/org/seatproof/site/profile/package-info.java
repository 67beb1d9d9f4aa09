/** Who was elected, in a few figures: women and men, ages, new, re-elected and voted out. */
@NullMarked
package org.seatproof.site.profile;

import org.jspecify.annotations.NullMarked;
