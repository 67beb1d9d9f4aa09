/**
 * Other methods on the same votes: district by district, iterative proportional fitting and controlled rounding, with
 * their measures of disproportion. Not part of the Java API.
 */
@NullMarked
package org.seatproof.explain.compare;

import org.jspecify.annotations.NullMarked;
