/** What every part needs: problems, decoding, folding names, hashing, and work on several cores. */
@NullMarked
package org.seatproof.base;

import org.jspecify.annotations.NullMarked;
