/** Conventions of text that many packages share: English for the terminal, YAML quoting, and the keywords of enums. */
@NullMarked
package org.seatproof.text;

import org.jspecify.annotations.NullMarked;
