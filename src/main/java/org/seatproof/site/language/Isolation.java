package org.seatproof.site.language;

import java.text.Bidi;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two kinds of text apart from what stands beside them: a message from the fallback language, which needs its own
 * {@code lang}, and a name that runs in another direction, which would draw the figures beside it into its own order.
 *
 * <p>Neither knows whether its template puts it in text, in a chart or in an attribute. So each is printed between two
 * control characters, and these become an element, Unicode's isolates or nothing once the document is whole.
 */
public final class Isolation {
    private static final char BORROWED = 0x0e;
    private static final char BORROWED_END = 0x0f;
    private static final char NAME = 0x11;
    private static final char NAME_END = 0x12;
    private static final char ISOLATE = 0x2068;
    private static final char ISOLATE_END = 0x2069;
    private static final char FIRST_FROM_THE_RIGHT = 0x590;

    private static final Pattern MARK = Pattern.compile("[" + BORROWED + BORROWED_END + NAME + NAME_END + "]");
    private static final Pattern ADJACENT = Pattern.compile(BORROWED_END + "(\\s*)" + BORROWED);
    /** A tag, a comment or a mark. */
    private static final Pattern TOKEN = Pattern.compile(
            "<!--.*?-->|<(/?)([a-zA-Z][\\w:-]*+)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>|" + MARK, Pattern.DOTALL);
    /** An attribute that people read. All others are for programs. */
    private static final Pattern WORDED_ATTRIBUTE =
            Pattern.compile("(?:\\s(?:aria-label|title|alt|placeholder)|(?:title|description)\" content)=\"[^\"]*\"");

    private static final Set<String> HTML_WITHOUT_ELEMENTS = Set.of("title", "svg", "select");
    private static final Set<String> XML_FOR_PEOPLE = Set.of("title", "svg", "summary");
    private static final Set<String> FOR_PROGRAMS = Set.of("script", "style", "textarea");

    private final boolean html;
    private final String borrowedElement;
    private final Deque<String> ends = new ArrayDeque<>();
    private int inPlainText;
    private int inCode;

    private Isolation(boolean html, @Nullable Translation fallback) {
        this.html = html;
        // Unlike <span>, <bdi> keeps another direction from disturbing its neighbours, and no style sheet selects it.
        borrowedElement =
                fallback == null ? "" : "<bdi lang=\"" + fallback.code() + "\" dir=\"" + fallback.direction() + "\">";
    }

    static String ofBorrowed(String html) {
        return BORROWED + html + BORROWED_END;
    }

    public static String ofName(String html) {
        return NAME + html + NAME_END;
    }

    /** Whether a text has letters that run from right to left or, on a page that does so itself, any letters. */
    public static boolean isNeeded(String text, boolean rightToLeftPage) {
        if (rightToLeftPage && text.codePoints().anyMatch(Character::isLetter)) {
            return true;
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_FROM_THE_RIGHT) {
                return Bidi.requiresBidi(text.toCharArray(), i, text.length());
            }
        }
        return false;
    }

    /** A whole document of this language, with its marks turned into what their place allows. */
    public static String resolve(String marked, Language language) {
        if (language.fallback() == null && marked.indexOf(NAME) < 0) {
            return marked;
        }
        var isolation = new Isolation(marked.contains("<html"), language.fallback());
        // Neighbouring sentences share an element, or a page of the other direction would show the second one first.
        return TOKEN.matcher(ADJACENT.matcher(marked).replaceAll("$1"))
                .replaceAll(token -> Matcher.quoteReplacement(isolation.replacement(token)));
    }

    /** For a picture, whose font has no glyphs for isolates. */
    public static String removeFrom(String text) {
        return text.replaceAll("[" + ISOLATE + ISOLATE_END + "]", "");
    }

    private String replacement(MatchResult token) {
        boolean allowsElement = html && inPlainText == 0 && inCode == 0;
        return switch (token.group().charAt(0)) {
            case BORROWED -> allowsElement && ends.isEmpty() ? open(borrowedElement, "</bdi>") : open("", "");
            case NAME -> {
                if (allowsElement) {
                    yield open("<bdi>", "</bdi>");
                }
                yield inPlainText > 0 && inCode == 0 ? open("" + ISOLATE, "" + ISOLATE_END) : open("", "");
            }
            case BORROWED_END, NAME_END -> ends.isEmpty() ? "" : ends.pop();
            default -> tag(token);
        };
    }

    private String open(String start, String end) {
        ends.push(end);
        return start;
    }

    private String tag(MatchResult token) {
        var tag = token.group();
        if (token.group(2) != null && !tag.endsWith("/>")) {
            var name = token.group(2).toLowerCase(Locale.ROOT);
            int step = token.group(1).isEmpty() ? 1 : -1;
            inPlainText += (html ? HTML_WITHOUT_ELEMENTS : XML_FOR_PEOPLE).contains(name) ? step : 0;
            inCode += FOR_PROGRAMS.contains(name) ? step : 0;
        }
        if (tag.indexOf(NAME) >= 0) {
            tag = WORDED_ATTRIBUTE
                    .matcher(tag)
                    .replaceAll(worded -> Matcher.quoteReplacement(
                            worded.group().replace(NAME, ISOLATE).replace(NAME_END, ISOLATE_END)));
        }
        return MARK.matcher(tag).replaceAll("");
    }
}
