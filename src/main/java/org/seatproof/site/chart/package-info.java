/**
 * Calculates the charts' coordinates and colours. The templates draw the SVG from them.
 */
@NullMarked
package org.seatproof.site.chart;

import org.jspecify.annotations.NullMarked;
