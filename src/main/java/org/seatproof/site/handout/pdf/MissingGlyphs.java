package org.seatproof.site.handout.pdf;

import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * Writes a character that cannot be printed as its code, such as {@code [U+4E2D]}, so that a name stays recognisable.
 * Letters that run from right to left are among them: the library would print their words backwards.
 */
final class MissingGlyphs {
    private static final int SOFT_HYPHEN = 0xad;

    private final IntPredicate inFont;
    private boolean usedCodes;

    MissingGlyphs(IntPredicate inFont) {
        this.inFont = inFont;
    }

    String of(String text) {
        var spelled = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if ((c >= ' ' && c <= '~') || c == '\n' || c == SOFT_HYPHEN || isPrintable(c)) {
                spelled.appendCodePoint(c);
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                spelled.append(' ');
            } else if (Character.getType(c) != Character.FORMAT) {
                spelled.append(String.format(Locale.ROOT, "[U+%04X]", c));
                usedCodes = true;
            }
        }
        return spelled.toString();
    }

    boolean hasUsedCodes() {
        return usedCodes;
    }

    private boolean isPrintable(int c) {
        int type = Character.getType(c);
        byte direction = Character.getDirectionality(c);
        return inFont.test(c)
                && type != Character.FORMAT
                && type != Character.PRIVATE_USE
                && type != Character.LINE_SEPARATOR
                && type != Character.PARAGRAPH_SEPARATOR
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
