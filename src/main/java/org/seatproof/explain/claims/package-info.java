/** What may be said of a result in its present state, as typed cases. */
@NullMarked
package org.seatproof.explain.claims;

import org.jspecify.annotations.NullMarked;
