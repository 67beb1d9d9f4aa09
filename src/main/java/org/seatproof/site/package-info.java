/**
 * Turns results and their facts into documents, each a path and its bytes: pages, charts, downloads and handouts. It
 * touches no file; Java calculates here, and the templates do the wording.
 */
@NullMarked
package org.seatproof.site;

import org.jspecify.annotations.NullMarked;
