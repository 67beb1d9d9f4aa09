package org.seatproof.input.table.sheet;

import java.text.Normalizer;
import java.util.Locale;
import org.seatproof.base.Decoding;
import org.seatproof.base.English;
import org.seatproof.base.NameFolding;
import org.seatproof.base.Problem.Location;

/** One place in a row; it may lie beyond the row's end, where it is empty. */
public record Cell(Row row, int column) {
    /** The raised forms of {@link #UNRAISED}. */
    static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾˒";

    static final String UNRAISED = "0123456789(),";
    private static final String INVISIBLE = "\u00ad\u200b\u2060\ufeff\ufffe\uffff";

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
        NameFolding.withoutDirectionControls(text).codePoints().forEach(c -> {
            if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
                tidy.append(tidy.isEmpty() || tidy.charAt(tidy.length() - 1) == ' ' ? "" : " ");
            } else if (INVISIBLE.indexOf(c) < 0 && Character.getType(c) != Character.SURROGATE) {
                tidy.appendCodePoint(c);
            }
        });
        return Decoding.composed(tidy.toString().strip());
    }

    /** Without a raised footnote mark at its end, which is no part of the figure 5200¹ or of the name Uri². */
    static String withoutMark(String text) {
        int end = text.length();
        while (end > 0 && RAISED.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end == 0 ? text : text.substring(0, end).strip();
    }

    /** The name without case, accents and punctuation, to compare spellings. Between digits every sign counts: 1.10 is not 11.0, nor 1-2 12. */
    public static String spelling(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}|(?<![0-9])[ .,;'’-]|[ .,;'’-](?![0-9])", "");
    }

    public String text() {
        return row.text(column);
    }

    public String quoted() {
        return English.quoted(text());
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
