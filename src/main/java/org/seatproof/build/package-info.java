/**
 * The way from a folder of sources to a published site: read, count, prove, explain, render, publish. It remembers
 * each build, so that the next one repeats only what has changed. Not part of the Java API.
 */
@NullMarked
package org.seatproof.build;

import org.jspecify.annotations.NullMarked;
