/**
 * Which pages there are and where they lie: those of an election, those of a parliament, and those that all share.
 * Every page's links, anchors and ids are checked as it is made.
 */
@NullMarked
package org.seatproof.site.page;

import org.jspecify.annotations.NullMarked;
