/**
 * Reads votes and candidates from tables as people save them: wide or long, with titles and totals, in four languages.
 * What could be read in two ways is refused with its cause. {@link org.seatproof.input.table.TableReader} is the entry point.
 */
@NullMarked
package org.seatproof.input.table;

import org.jspecify.annotations.NullMarked;
