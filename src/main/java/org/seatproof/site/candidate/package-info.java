/** The list of all candidates, with how far each was from a seat. */
@NullMarked
package org.seatproof.site.candidate;

import org.jspecify.annotations.NullMarked;
