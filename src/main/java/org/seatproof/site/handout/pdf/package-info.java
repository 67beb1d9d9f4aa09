/**
 * Turns HTML into a tagged PDF, and knows nothing of elections. It reads no file and no address, prints the code of
 * any character that its font lacks, and gives the same bytes for the same HTML.
 */
@NullMarked
package org.seatproof.site.handout.pdf;

import org.jspecify.annotations.NullMarked;
