package org.seatproof.input.table.sheet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;

/** A row of cell texts, each cleaned by {@link Cell#tidy}. It is kept as arrays, since a table may have millions of cells. */
public final class Row {
    private static final Cell.Kind[] NO_KINDS = {};
    private final String file;
    private final Sheet.Format format;
    private final int line;
    /** The line of a text table, or what goes before the address of a worksheet's cell. */
    private final String source;

    private final String[] texts;
    /** None in a text table. */
    private final Cell.Kind[] kinds;
    /** For each field of a text table, its column in the line, or 0 if it is not to be marked. */
    private final int[] starts;
    /** In JSON, the enclosing object, whose columns follow from {@code parentFrom} on. Its many rows share it. */
    private @Nullable Row parent;

    private int parentFrom = Integer.MAX_VALUE;
    /** The row as it was read, of which this may be a changed copy. */
    private Row origin = this;

    Row(
            String file,
            Sheet.Format format,
            int line,
            String source,
            List<String> texts,
            List<Cell.Kind> kinds,
            int[] starts) {
        this.file = file;
        this.format = format;
        this.line = line;
        this.source = source;
        this.texts = texts.toArray(String[]::new);
        this.kinds = format == Sheet.Format.TEXT ? NO_KINDS : kinds.toArray(NO_KINDS);
        this.starts = starts;
    }

    void inherit(Row enclosing, int from) {
        parent = enclosing;
        parentFrom = from;
    }

    /** A copy with other texts in these columns. It equals this row, since it stands for the same line. */
    public Row with(Map<Integer, String> changes) {
        int width = Math.max(width(), Collections.max(changes.keySet()) + 1);
        var changed = new Row(
                file,
                format,
                line,
                source,
                IntStream.range(0, width)
                        .mapToObj(i -> changes.getOrDefault(i, text(i)))
                        .toList(),
                IntStream.range(0, width)
                        .mapToObj(i -> changes.containsKey(i) ? Cell.Kind.TEXT : kind(i))
                        .toList(),
                starts);
        changed.origin = origin;
        return changed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row && row.origin.texts == origin.texts;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(origin);
    }

    public int line() {
        return line;
    }

    /** The columns up to the last one that holds anything. */
    public int width() {
        return parent == null ? texts.length : parentFrom + parent.width();
    }

    /** The fields as typed, with the empty ones at the end. */
    int fields() {
        return Math.max(starts.length, texts.length);
    }

    public String text(int column) {
        if (parent != null && column >= parentFrom) {
            return parent.text(column - parentFrom);
        }
        return column >= 0 && column < texts.length ? texts[column] : "";
    }

    public Cell cell(int column) {
        return new Cell(this, column);
    }

    /** The cells that hold anything. */
    public List<Cell> filled() {
        return IntStream.range(0, width())
                .filter(column -> !text(column).isEmpty())
                .mapToObj(this::cell)
                .toList();
    }

    public Location location() {
        return new Location(file, line, 0, 0, excerpt());
    }

    /** JSON is shown by its values, since it may be one long line. */
    private String excerpt() {
        return format == Sheet.Format.TEXT ? source : source + String.join(" | ", texts);
    }

    Cell.Kind kind(int column) {
        if (parent != null && column >= parentFrom) {
            return parent.kind(column - parentFrom);
        }
        return column >= 0 && column < kinds.length ? kinds[column] : Cell.Kind.TEXT;
    }

    Location locate(int column) {
        if (format == Sheet.Format.WORKBOOK) {
            return new Location(file, line, 0, 0, source + "cell " + letters(column) + line + ": " + text(column));
        }
        int start = column >= 0 && column < starts.length ? starts[column] : 0;
        return new Location(file, line, start, text(column).length(), excerpt());
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
