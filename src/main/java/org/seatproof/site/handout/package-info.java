/**
 * The PDF handouts: which there are, and the few facts that only paper needs. They print the same views as the pages.
 * The PDF library stays behind the package {@code pdf}, which is loaded only when a handout is made.
 */
@NullMarked
package org.seatproof.site.handout;

import org.jspecify.annotations.NullMarked;
