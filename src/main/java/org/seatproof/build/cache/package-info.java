/**
 * What one build tells the next: the fingerprints of what it read, and the files that it made from them. It only saves
 * work, and never decides what the site holds. Not part of the Java API.
 */
@NullMarked
package org.seatproof.build.cache;

import org.jspecify.annotations.NullMarked;
