/**
 * Numbers as they are printed. Each has the digits that make its calculation true as printed; pages and handouts take
 * their worked roundings from the same records.
 */
@NullMarked
package org.seatproof.site.figure;

import org.jspecify.annotations.NullMarked;
