/**
 * Sets HTML as a tagged A4 PDF, knowing nothing of elections. It reads no file and no address, loses no character
 * without saying so, and gives the same bytes for the same HTML.
 */
@NullMarked
package org.seatproof.site.handout.pdf;

import org.jspecify.annotations.NullMarked;
