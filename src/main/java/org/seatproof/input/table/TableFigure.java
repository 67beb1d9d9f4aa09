package org.seatproof.input.table;

import org.seatproof.base.Problem.Location;
import org.seatproof.input.table.sheet.Cell;

/** A figure from a table. A sum has the cell of its first part. */
public record TableFigure(long value, Cell cell) {
    Location at() {
        return cell.location();
    }

    TableFigure plus(TableFigure more) {
        return new TableFigure(StatedTotals.sum(value, more.value), cell);
    }
}
