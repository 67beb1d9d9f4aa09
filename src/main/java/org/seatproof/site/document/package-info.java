/** What rendering gives: the files of a site, or a fault in the templates. */
@NullMarked
package org.seatproof.site.document;

import org.jspecify.annotations.NullMarked;
