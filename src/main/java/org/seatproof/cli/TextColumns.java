package org.seatproof.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text set in columns for a terminal: the first to the left, the others to the right. */
final class TextColumns {
    private static final int WIDTH = 120;
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();

    void add(List<String> row) {
        rows.add(row.stream().map(TextColumns::printable).toList());
    }

    void add(String... row) {
        add(List.of(row));
    }

    /** A user's text without what would steer the terminal. */
    static String printable(String text) {
        var plain = new StringBuilder();
        text.codePoints().forEach(c -> plain.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return plain.toString();
    }

    /** A table that is too wide goes on in further blocks, each of which repeats the first column. */
    List<String> lines() {
        int[] widths = new int[rows.get(0).size()];
        for (var row : rows) {
            Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
        }
        var lines = new ArrayList<String>();
        int from = 1;
        while (from < widths.length) {
            int to = from;
            int used = widths[0];
            do {
                used += GAP.length() + widths[to++];
            } while (to < widths.length && used + GAP.length() + widths[to] <= WIDTH);
            for (var row : rows) {
                lines.add(line(row, widths, from, to));
            }
            lines.add("");
            from = to;
        }
        return lines;
    }

    private static String line(List<String> row, int[] widths, int from, int to) {
        var line = new StringBuilder(row.get(0)).append(" ".repeat(widths[0] - width(row.get(0))));
        for (int column = from; column < to; column++) {
            line.append(GAP)
                    .append(" ".repeat(widths[column] - width(row.get(column))))
                    .append(row.get(column));
        }
        return line.toString().stripTrailing();
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
