/** The pages of an election's municipalities: one for each, maps and tables of all, and the change since the previous election among the same places. */
@NullMarked
package org.seatproof.site.place;

import org.jspecify.annotations.NullMarked;
