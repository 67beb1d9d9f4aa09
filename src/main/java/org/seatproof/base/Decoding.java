package org.seatproof.base;

import java.text.Normalizer;
import java.util.List;
import org.seatproof.base.Problem.Location;

/** Decodes an input file with {@link TextDecoder}, composes its accents, and reports a failure as a problem. */
public final class Decoding {
    private static final int FIRST_ACCENT = 0x300;
    /** Combining marks on one letter. No language needs more, and the normaliser takes quadratic time in them. */
    private static final int MOST_MARKS = 30;

    private Decoding() {}

    /**
     * The text, with composed accents (NFC).
     *
     * @param file the name to use in messages
     */
    public static Reading<String> decode(String file, byte[] bytes) {
        try {
            return Reading.of(composed(TextDecoder.decode(bytes)), List.of());
        } catch (TextDecoder.UnreadableText e) {
            return Reading.failed(
                    List.of(Problem.error(new Location(file, e.line(), 0, 0, ""), e.reason(), e.remedy())));
        }
    }

    /** The text with composed accents, so that names which look the same are the same. */
    public static String composed(String text) {
        boolean mayChange = false;
        int marks = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            // Nothing below the combining accents changes, and the normaliser is slow to load.
            int c = text.codePointAt(i);
            mayChange |= c >= FIRST_ACCENT;
            marks = c >= FIRST_ACCENT && isMark(c) ? marks + 1 : 0;
            if (marks > MOST_MARKS) {
                return text;
            }
        }
        return mayChange ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    }

    private static boolean isMark(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
