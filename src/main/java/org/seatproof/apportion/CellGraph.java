package org.seatproof.apportion;

import java.util.Arrays;

/**
 * A matrix as a bipartite graph. Its nodes are the rows, numbered from 0, and then the columns; its edges are the cells.
 * Crossing a cell from its row gives it a seat, crossing it from its column takes one away.
 */
final class CellGraph {
    private final int rows;
    private final int[] row;
    private final int[] column;
    private final int[][] cellsAt;

    /** The arrays give each cell's two nodes, and are not copied. */
    CellGraph(int rows, int nodes, int[] row, int[] column) {
        this.rows = rows;
        this.row = row;
        this.column = column;
        var degree = new int[nodes];
        for (int cell = 0; cell < row.length; cell++) {
            degree[row[cell]]++;
            degree[column[cell]]++;
        }
        cellsAt = new int[nodes][];
        for (int node = 0; node < nodes; node++) {
            cellsAt[node] = new int[degree[node]];
        }
        for (int cell = row.length - 1; cell >= 0; cell--) {
            cellsAt[row[cell]][--degree[row[cell]]] = cell;
            cellsAt[column[cell]][--degree[column[cell]]] = cell;
        }
    }

    int rows() {
        return rows;
    }

    int nodes() {
        return cellsAt.length;
    }

    int cells() {
        return row.length;
    }

    boolean isRow(int node) {
        return node < rows;
    }

    int row(int cell) {
        return row[cell];
    }

    int column(int cell) {
        return column[cell];
    }

    /** The cell's other node. */
    int across(int cell, int node) {
        return row[cell] + column[cell] - node;
    }

    int[] cellsAt(int node) {
        return cellsAt[node];
    }

    /** The same nodes with only these cells, numbered as they are listed. */
    CellGraph only(int[] cells) {
        return new CellGraph(rows, nodes(), pick(row, cells), pick(column, cells));
    }

    /** What each row and each column adds up to. */
    int[] totals(int[] byCell) {
        var totals = new int[nodes()];
        for (int cell = 0; cell < row.length; cell++) {
            totals[row[cell]] += byCell[cell];
            totals[column[cell]] += byCell[cell];
        }
        return totals;
    }

    static int[] pick(int[] values, int[] indices) {
        return Arrays.stream(indices).map(index -> values[index]).toArray();
    }
}
