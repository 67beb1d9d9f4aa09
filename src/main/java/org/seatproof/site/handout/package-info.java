/**
 * The PDF handouts: the list of them, and the models that only their templates need. The other models are the pages'.
 * The PDF library stays behind the package {@code pdf}, and is loaded only when a handout is made.
 */
@NullMarked
package org.seatproof.site.handout;

import org.jspecify.annotations.NullMarked;
