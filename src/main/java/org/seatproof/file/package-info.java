/** Files as values: their bytes, their SHA-256, those that are bundled in the jar, and work on many at once. */
@NullMarked
package org.seatproof.file;

import org.jspecify.annotations.NullMarked;
