/**
 * Checks what was published, from the published files alone. What never changes is checked for a site of any version:
 * checksums, signature, links, each proof and the marked numbers. The input, the tables and a rebuild take the version
 * that built the site. Only the rebuild uses the count.
 */
@NullMarked
package org.seatproof.audit;

import org.jspecify.annotations.NullMarked;
