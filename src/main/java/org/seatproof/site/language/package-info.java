/** Each language's messages, prose, numbers and dates, and what an added language still lacks. */
@NullMarked
package org.seatproof.site.language;

import org.jspecify.annotations.NullMarked;
