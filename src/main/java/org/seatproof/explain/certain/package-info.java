/**
 * The seats that are certain during a count: bounds that hold whatever the electors of the uncounted places have done.
 * They are no forecast. Not part of the Java API.
 */
@NullMarked
package org.seatproof.explain.certain;

import org.jspecify.annotations.NullMarked;
