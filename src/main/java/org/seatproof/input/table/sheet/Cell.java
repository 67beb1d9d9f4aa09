package org.seatproof.input.table.sheet;

import org.seatproof.input.Decoding;
import org.seatproof.input.Problem.Location;

/** One place in a row; it may lie beyond the row's end, where it is empty. */
public record Cell(Row row, int column) {
    /** What a cell holds. A text table has only text. */
    public enum Kind {
        TEXT,
        /** A worksheet's number, in plain notation: its point is always a decimal point. */
        NUMBER,
        /** A worksheet's number that is shown as a date; the text is that date. */
        DATE,
        /** A formula that was saved without its result; the text is the formula. */
        FORMULA
    }

    /** The text with composed accents and single spaces, and without what is invisible. */
    public static String tidy(String text) {
        boolean plain = !text.startsWith(" ") && !text.endsWith(" ") && !text.contains("  ");
        for (int i = 0; plain && i < text.length(); i++) {
            plain = text.charAt(i) >= ' ' && text.charAt(i) < 0x7f;
        }
        if (plain) {
            return text;
        }
        var tidy = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                tidy.append(tidy.isEmpty() || tidy.charAt(tidy.length() - 1) == ' ' ? "" : " ");
            } else if ("\u00ad\u200b\u200e\u200f\u2060\ufeff".indexOf(c) < 0) {
                tidy.append(c);
            }
        }
        return Decoding.composed(tidy.toString().strip());
    }

    public String text() {
        return row.text(column);
    }

    public String quoted() {
        return Faults.quote(text());
    }

    public Kind kind() {
        return row.kind(column);
    }

    public boolean isEmpty() {
        return text().isEmpty();
    }

    public Location location() {
        return row.locate(column);
    }
}
