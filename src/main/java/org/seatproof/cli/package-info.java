/**
 * The command line: one thin class for each command. It wires the other packages together and turns their outcomes
 * into messages and exit codes.
 */
@NullMarked
package org.seatproof.cli;

import org.jspecify.annotations.NullMarked;
