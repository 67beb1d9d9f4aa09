/** Text as people save and type it: encodings, and the notations of whole numbers. */
@NullMarked
package org.seatproof.input.text;

import org.jspecify.annotations.NullMarked;
