package org.seatproof.base;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Folds names, so that spellings of the same one compare as equal. */
public final class NameFolding {
    private static final Pattern DIRECTION_CONTROLS =
            Pattern.compile("[\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]");

    private NameFolding() {}

    /** Without the invisible characters that set the direction of writing, which can turn the 12 beside a name into 21. */
    public static String withoutDirectionControls(String text) {
        return text.chars().allMatch(c -> c < 0x600)
                ? text
                : DIRECTION_CONTROLS.matcher(text).replaceAll("");
    }

    /** In lower case, with nothing but letters and digits. */
    public static String bare(String text) {
        var lower = text.toLowerCase(Locale.ROOT);
        var bare = lower.chars().allMatch(c -> c < 0x80) ? lower : Normalizer.normalize(lower, Normalizer.Form.NFD);
        var word = new StringBuilder();
        bare.codePoints().filter(Character::isLetterOrDigit).forEach(word::appendCodePoint);
        return word.toString();
    }
}
