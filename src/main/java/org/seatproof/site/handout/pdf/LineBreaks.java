package org.seatproof.site.handout.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;

/**
 * Where a line may end: after a space or a soft hyphen, and after a hyphen or slash that a letter follows. The
 * library's own rules would split a fraction such as 7/3, and depend on the version of Java.
 */
final class LineBreaks implements FSTextBreaker {
    private String text = "";
    private int position;

    @Override
    public void setText(String text) {
        this.text = text;
        position = 0;
    }

    @Override
    public int next() {
        if (position == text.length()) {
            return BreakIterator.DONE;
        }
        do {
            position++;
        } while (position < text.length() && !breaks(text.charAt(position - 1), text.charAt(position)));
        return position;
    }

    private static boolean breaks(char before, char after) {
        return switch (before) {
            case ' ', '\n', '\u00ad' -> after != ' ';
            case '-', '/' -> Character.isLetter(after);
            default -> false;
        };
    }
}
