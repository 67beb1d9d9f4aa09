/**
 * What may be said of a result in its present state, as typed cases. Pages, PDFs, CSV files and the terminal choose
 * their words by these cases, so that none of them reads a verdict into an unfinished count.
 */
@NullMarked
package org.seatproof.site.claims;

import org.jspecify.annotations.NullMarked;
