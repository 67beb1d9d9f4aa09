/**
 * Who holds each seat after the election: the dated changes of an election file, applied to its result. They never
 * alter that result. A change that cannot have happened is an error.
 */
@NullMarked
package org.seatproof.term;

import org.jspecify.annotations.NullMarked;
