/**
 * The law's steps in the law's order; start at {@link org.seatproof.count.Count}. Each step returns its value, or why
 * the count cannot go on. None words a message.
 */
@NullMarked
package org.seatproof.count;

import org.jspecify.annotations.NullMarked;
