/**
 * The calculator's way into the count and the proof: a line of numbers in, JSON out. TeaVM compiles this package, and
 * all that it reaches, into the page's script, so it avoids what is large there, such as regular expressions.
 */
@NullMarked
package org.seatproof.site.calculator.engine;

import org.jspecify.annotations.NullMarked;
