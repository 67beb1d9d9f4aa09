/**
 * Turns a CSV, TSV, XLSX or JSON file into rows of text cells that know their place in the file. It knows nothing of
 * elections, and refuses what lies past the limits before it fills the memory.
 */
@NullMarked
package org.seatproof.input.table.sheet;

import org.jspecify.annotations.NullMarked;
