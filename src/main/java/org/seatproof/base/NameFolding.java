package org.seatproof.base;

import java.text.Normalizer;
import java.util.Locale;

/** Folds names, so that spellings of the same one compare as equal. */
public final class NameFolding {
    private NameFolding() {}

    /** In lower case, with nothing but letters and digits. */
    public static String bare(String text) {
        var lower = text.toLowerCase(Locale.ROOT);
        var bare = lower.chars().allMatch(c -> c < 0x80) ? lower : Normalizer.normalize(lower, Normalizer.Form.NFD);
        var word = new StringBuilder();
        bare.codePoints().filter(Character::isLetterOrDigit).forEach(word::appendCodePoint);
        return word.toString();
    }
}
