/**
 * Reads an election's rules, and the presets that stand for a jurisdiction's. Each preset is a data file beside these
 * classes, whose periods spell out their rules in the election file's own notation.
 */
@NullMarked
package org.seatproof.input.rules;

import org.jspecify.annotations.NullMarked;
