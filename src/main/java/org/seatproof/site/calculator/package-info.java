/** The calculator's pages, on which a reader changes an election and has it counted and proved in the browser. */
@NullMarked
package org.seatproof.site.calculator;

import org.jspecify.annotations.NullMarked;
