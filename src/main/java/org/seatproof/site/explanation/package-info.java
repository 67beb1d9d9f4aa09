/** What the pages that explain a result need beyond the election's own view: the closest seats, and CSV tables. */
@NullMarked
package org.seatproof.site.explanation;

import org.jspecify.annotations.NullMarked;
