/** The office's Markdown as HTML that is safe to publish. */
@NullMarked
package org.seatproof.site.markdown;

import org.jspecify.annotations.NullMarked;
