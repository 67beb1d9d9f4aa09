package org.seatproof.input;

import java.util.List;
import java.util.Locale;

/** Small pieces of English that many messages share. */
public final class Wording {
    private static final int LONGEST = 80;

    private Wording() {}

    /** The user's text in quotes, on one line, and cut short if it is long. */
    public static String quoted(String text) {
        var shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        return '"' + shown.replace('\n', ' ') + '"';
    }

    /** {@code a, b or c}. */
    public static String either(List<String> words) {
        int last = words.size() - 1;
        return last < 1 ? String.join("", words) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    public static String codeOf(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }
}
