/** The outputs of rendering: a site's files, and the exception for a faulty template. */
@NullMarked
package org.seatproof.site.document;

import org.jspecify.annotations.NullMarked;
