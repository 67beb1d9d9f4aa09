package org.seatproof.input.table.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;

/** A row of cell texts, each cleaned by {@link Cell#tidy}. It is kept as arrays, since a table may have millions of cells. */
public final class Row {
    private final String file;
    private final int line;
    private final String source;
    private final String[] texts;
    private final int fields;
    private final int @Nullable [] starts;
    private final Cell.Kind @Nullable [] kinds;

    private Row(
            String file,
            int line,
            String source,
            List<String> texts,
            int fields,
            int @Nullable [] starts,
            Cell.Kind @Nullable [] kinds) {
        this.file = file;
        this.line = line;
        this.source = source;
        this.texts = texts.stream().map(Cell::withoutMark).toArray(String[]::new);
        this.fields = fields;
        this.starts = starts;
        this.kinds = kinds;
    }

    /** A row of a text table; a field's start is its column in {@code excerpt}, or 0 if it is not to be marked. */
    static Row ofText(String file, int line, String excerpt, List<String> texts, int fields, int[] starts) {
        return new Row(file, line, excerpt, texts, fields, starts, null);
    }

    /** A row of a worksheet; {@code sheet} goes before each cell's address. */
    static Row ofWorksheet(String file, int number, String sheet, List<String> texts, List<Cell.Kind> kinds) {
        return new Row(file, number, sheet, texts, texts.size(), null, kinds.toArray(Cell.Kind[]::new));
    }

    /** An object of a JSON array, or the row of their keys. It is shown by its values, since JSON may be one long line. */
    static Row ofJson(String file, int line, List<String> texts, List<Cell.Kind> kinds) {
        return new Row(file, line, "", texts, texts.size(), new int[0], kinds.toArray(Cell.Kind[]::new));
    }

    public int line() {
        return line;
    }

    /** The columns up to the last one that holds anything. */
    public int width() {
        return texts.length;
    }

    /** The fields as typed, with the empty ones at the end. */
    int fields() {
        return fields;
    }

    public String text(int column) {
        return column >= 0 && column < texts.length ? texts[column] : "";
    }

    public Cell cell(int column) {
        return new Cell(this, column);
    }

    /** The cells that hold anything. */
    public List<Cell> filled() {
        return IntStream.range(0, texts.length)
                .filter(column -> !texts[column].isEmpty())
                .mapToObj(this::cell)
                .toList();
    }

    public Location location() {
        return new Location(file, line, 0, 0, excerpt());
    }

    private String excerpt() {
        return kinds == null ? source : source + String.join(" | ", texts);
    }

    Cell.Kind kind(int column) {
        return kinds != null && column >= 0 && column < kinds.length ? kinds[column] : Cell.Kind.TEXT;
    }

    Location locate(int column) {
        if (starts == null) {
            return new Location(file, line, 0, 0, source + "cell " + letters(column) + line + ": " + text(column));
        }
        int start = column >= 0 && column < starts.length ? starts[column] : 0;
        return new Location(file, line, start, text(column).length(), excerpt());
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
