/**
 * Geometry and colour for the charts: where each seat and border lies, and which colours can be read on which. The
 * templates draw the SVG.
 */
@NullMarked
package org.seatproof.site.chart;

import org.jspecify.annotations.NullMarked;
