package org.seatproof.input.table;

import org.seatproof.base.Problem.Location;

/** A figure from a table; where it is a sum over municipalities, the place is that of the first. */
public record TableFigure(long value, Location at) {}
