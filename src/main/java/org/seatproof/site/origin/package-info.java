/** Where the votes came from: how a list's party votes come about, and panachage. */
@NullMarked
package org.seatproof.site.origin;

import org.jspecify.annotations.NullMarked;
