/** Files as values: their bytes, their SHA-256, and those that are bundled in the jar. */
@NullMarked
package org.seatproof.file;

import org.jspecify.annotations.NullMarked;
