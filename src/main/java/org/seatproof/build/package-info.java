/**
 * Builds a site from a folder of sources: read, count, prove, explain, render, publish. Only what has changed since the
 * last build is done again. Other programs call it through {@code org.seatproof.Seatproof}.
 */
@NullMarked
package org.seatproof.build;

import org.jspecify.annotations.NullMarked;
