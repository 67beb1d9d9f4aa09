/**
 * Turns the user's files into elections, or into a list of problems that each name file, line, cause and remedy. The
 * only package that reads the user's sources.
 */
@NullMarked
package org.seatproof.input;

import org.jspecify.annotations.NullMarked;
