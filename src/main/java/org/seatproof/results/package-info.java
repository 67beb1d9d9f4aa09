/** results.json: its shape, its reader and its writer. */
@NullMarked
package org.seatproof.results;

import org.jspecify.annotations.NullMarked;
