/** The alphabetical lists of an election's places, parties and candidates, which are also the search box's index. */
@NullMarked
package org.seatproof.site.search;

import org.jspecify.annotations.NullMarked;
