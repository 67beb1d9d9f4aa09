/**
 * Checks what was published, from the published files alone: checksums and their signature, the proof against the
 * input, and that tables and pages show the numbers of the data. It never uses the count, nor the code that wrote the site.
 */
@NullMarked
package org.seatproof.audit;

import org.jspecify.annotations.NullMarked;
