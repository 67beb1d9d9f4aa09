package org.seatproof.base;

import java.util.Optional;
import java.util.regex.Pattern;
import org.seatproof.base.Problem.Location;

/** Tells a word that was saved in one encoding and read in another. Nothing is repaired, since that would be a guess. */
public final class Garbled {
    private static final Pattern SIGN = Pattern.compile(String.join(
            "|",
            // Bytes that stood for nothing.
            "[\\ufffd\\x80-\\x9f]",
            // UTF-8 read as Windows-1252 (ZÃ¼rich) or as Mac Roman (Z√ºrich).
            "[ÃÂ][\\xa0-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]|â€|[ÄÅÐÑÎÏ][\\xa1-\\xaa\\xac\\xaf-\\xba\\xbc-\\xbf€‚ƒ†‡ˆ‰˜Ÿ]",
            "(?<=\\p{L})√|√[º§∂©®†¢™Ñúñ]|‚Ä",
            // One single-byte encoding read as another: a sign or an accented capital within a word (Z¸rich, ZŸrich).
            "(?<=\\p{L})[¸ˆ‰„‚˚¯¨†‡ƒ](?=\\p{Ll})|(?<=\\p{Ll}{2}|(?<!\\p{L})\\p{Lu}(?=.\\p{Ll}{2}))[À-ÖØ-ÞŠŽŸ]",
            "(?<=\\p{L}\\p{Ll})[À-ÖØ-ÞŠŽŸ](?=\\p{Ll})",
            // Mac Roman's ö and its first letters (Kšniz, †brige), where no Slavic word has them.
            "(?<=[BFGHKLMRSTWZh])š(?=[b-df-hj-np-tv-xz])|(?<!\\p{L})[†ƒ€Ÿ](?=\\p{Ll}{3})",
            // A letter that the encoding lacked (Z?rich), but not an address's query.
            "\\?(?<=\\p{L}.)(?<![/.]\\w{1,40}.)(?=\\p{Ll}{1,40}+(?![\\w=]))"));

    private static final Pattern SPACE = Pattern.compile("[ \\t\\n]+");
    private static final int WORDS_NAMED = 3;

    private Garbled() {}

    /** The doubt about such words in a text. */
    public static Optional<Problem> doubt(String text, Location at) {
        if (text.chars().allMatch(c -> c < 0x80 && c != '?')) {
            return Optional.empty();
        }
        var words =
                SPACE.splitAsStream(text).filter(SIGN.asPredicate()).distinct().toList();
        if (words.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Problem.doubt(
                at,
                English.first(WORDS_NAMED, words.stream().map(English::quoted).toList())
                        + (words.size() == 1 ? " looks" : " look") + " garbled",
                "Save the file that it came from as UTF-8, or correct the word.",
                Acceptance.token("garbled", String.join(" ", words))));
    }
}
