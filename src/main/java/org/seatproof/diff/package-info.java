/** What differs between two results of one election: for {@code seatproof diff}, the build's warning, and a correction's page. */
@NullMarked
package org.seatproof.diff;

import org.jspecify.annotations.NullMarked;
