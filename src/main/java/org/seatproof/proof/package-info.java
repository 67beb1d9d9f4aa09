/**
 * Checks a result from its own numbers, in exact arithmetic, as a reader with a calculator would.
 * It shares no logic with the solver, trusts nothing that it is given, and is meant to be read by an auditor.
 */
@NullMarked
package org.seatproof.proof;

import org.jspecify.annotations.NullMarked;
