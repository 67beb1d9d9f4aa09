/**
 * Turns a simple SVG into a PNG. Drawing and compression are done here, since Java2D and zlib give other bytes from one
 * version or platform to the next, and a site must have the same bytes wherever it is built.
 */
@NullMarked
package org.seatproof.site.chart.png;

import org.jspecify.annotations.NullMarked;
