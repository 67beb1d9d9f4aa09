/**
 * The pages for the time after the count: the notice for the gazette, what each correction changed, and the members
 * through the term. Their views are variables of the handouts too.
 */
@NullMarked
package org.seatproof.site.term;

import org.jspecify.annotations.NullMarked;
