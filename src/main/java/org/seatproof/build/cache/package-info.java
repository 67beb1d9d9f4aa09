/**
 * The build cache: fingerprints of what the last build read, and the files that it made from them. It only saves work;
 * a build without it makes the same site.
 */
@NullMarked
package org.seatproof.build.cache;

import org.jspecify.annotations.NullMarked;
