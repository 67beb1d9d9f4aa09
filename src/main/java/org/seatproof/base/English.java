package org.seatproof.base;

import java.util.List;
import java.util.Locale;

/** Small pieces of English that many messages share. */
public final class English {
    private static final int LONGEST = 80;
    private static final int MOST_NAMED = 40;

    private English() {}

    /** The user's text in quotes, on one line, and cut short if it is long. */
    public static String quoted(String text) {
        var shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        return '"' + shown.replace('\n', ' ') + '"';
    }

    /** {@code a, b or c}. */
    public static String either(List<String> words) {
        return joined(words, "or");
    }

    /** {@code a, b and c}. */
    public static String all(List<String> words) {
        return joined(words, "and");
    }

    /** {@code "a", "b" and "c"}. */
    public static String allQuoted(List<String> texts) {
        return all(texts.stream().map(English::quoted).toList());
    }

    /** "a, b and 7 more", or "a, b" if those are all. */
    public static String first(int most, List<String> words) {
        return words.size() > most
                ? String.join(", ", words.subList(0, most)) + " and " + (words.size() - most) + " more"
                : String.join(", ", words);
    }

    /** {@code 1 file}, {@code 2 files}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String codeOf(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }

    private static String joined(List<String> words, String conjunction) {
        int named = words.size() > MOST_NAMED + 1 ? MOST_NAMED : words.size() - 1;
        if (named < 1) {
            return String.join("", words);
        }
        var last = named == words.size() - 1 ? words.get(named) : (words.size() - named) + " more";
        return String.join(", ", words.subList(0, named)) + " " + conjunction + " " + last;
    }
}
