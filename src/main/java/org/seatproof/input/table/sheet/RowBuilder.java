package org.seatproof.input.table.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/** Puts one file's rows together, cell by cell, and holds the file to the limits. */
final class RowBuilder {
    /** As in Excel. */
    private static final int LONGEST_CELL = 32_767;

    private static final int SHARED_TEXTS = 50_000;

    private final String file;
    private final int mostCells;
    private final Problems problems;
    /** Exports repeat the same few texts on every row. */
    private final Map<String, String> shared = new HashMap<>();

    private final List<String> texts = new ArrayList<>();
    private final List<Cell.Kind> kinds = new ArrayList<>();
    private int rows;
    private long cells;

    /** Cells are counted up to each row's last filled one. */
    RowBuilder(String file, int mostCells, Problems problems) {
        this.file = file;
        this.mostCells = mostCells;
        this.problems = problems;
    }

    /** Returns whether the cell holds anything. */
    boolean put(int line, int column, String raw, Cell.Kind kind) {
        if (raw.length() > LONGEST_CELL) {
            throw problems.fatal(
                    new Location(file, line, 0, 0, ""),
                    "a cell is past the limit of " + LONGEST_CELL + " characters",
                    "Check that the file is a table, and look for a quotation mark that is not closed.");
        }
        var text = Cell.withoutMark(Cell.tidy(raw));
        if (text.isEmpty()) {
            return false;
        }
        int gap = Math.max(0, column + 1 - texts.size());
        cells += gap;
        if (rows >= Sheet.MOST_ROWS || cells > mostCells) {
            throw problems.fatal(
                    Location.of(file),
                    "the table is past the limit of "
                            + (cells > mostCells ? mostCells + " cells" : Sheet.MOST_ROWS + " rows"),
                    "Keep only the rows and columns that hold the results.");
        }
        while (texts.size() <= column) {
            texts.add("");
            kinds.add(Cell.Kind.TEXT);
        }
        texts.set(column, shared.size() < SHARED_TEXTS ? shared.computeIfAbsent(text, same -> same) : text);
        kinds.set(column, kind);
        return true;
    }

    /** Ends a row, unless it is empty. For the arguments, see {@link Row}. */
    Optional<Row> end(Sheet.Format format, int line, String source, int[] starts) {
        if (texts.isEmpty()) {
            return Optional.empty();
        }
        rows++;
        var row = new Row(file, format, line, source, texts, kinds, starts);
        texts.clear();
        kinds.clear();
        return Optional.of(row);
    }
}
