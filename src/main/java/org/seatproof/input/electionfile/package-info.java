/**
 * The election file's format, section by section: what each key means and what must agree with what. Each reader goes
 * on after an error, so that one run reports them all.
 */
@NullMarked
package org.seatproof.input.electionfile;

import org.jspecify.annotations.NullMarked;
