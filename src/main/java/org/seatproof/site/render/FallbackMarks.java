package org.seatproof.site.render;

import java.util.ArrayDeque;
import java.util.regex.Pattern;

/**
 * Gives messages from the fallback language their {@code lang}. A message does not know whether its template puts it in
 * text, where an element may stand, or in an attribute or a title, where none may. So it is printed between two control
 * characters, and these become an element or nothing once the document is whole.
 */
final class FallbackMarks {
    private static final char START = 0x0e;
    private static final char END = 0x0f;
    private static final Pattern MARK = Pattern.compile("[" + START + END + "]");
    private static final Pattern ADJACENT = Pattern.compile(END + "(\\s*)" + START);
    /** A tag, a comment or a mark. */
    private static final Pattern TOKEN = Pattern.compile(
            "<!--.*?-->|<(/?)([a-zA-Z][\\w:-]*+)(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>|" + MARK, Pattern.DOTALL);

    private static final Pattern WITHOUT_HTML_CONTENT = Pattern.compile("(?i)title|svg|select|textarea|script|style");

    private FallbackMarks() {}

    static String around(String html) {
        return START + html + END;
    }

    static String resolve(String marked, Translation fallback) {
        // Neighbouring sentences share an element, or a page of the other direction would show the second one first.
        var document = ADJACENT.matcher(marked).replaceAll("$1");
        if (!document.contains("<html")) {
            return withoutMarks(document);
        }
        // Unlike <span>, <bdi> keeps another direction from disturbing its neighbours, and no style sheet selects it.
        var element = "<bdi lang=\"" + fallback.code() + "\" dir=\"" + fallback.direction() + "\">";
        var resolved = new StringBuilder(document.length() + 4096);
        var endTags = new ArrayDeque<String>();
        int plainDepth = 0;
        int from = 0;
        for (var token = TOKEN.matcher(document); token.find(); from = token.end()) {
            resolved.append(document, from, token.start());
            char first = document.charAt(token.start());
            if (first == START) {
                boolean allowed = plainDepth == 0 && endTags.isEmpty();
                resolved.append(allowed ? element : "");
                endTags.push(allowed ? "</bdi>" : "");
            } else if (first == END) {
                resolved.append(endTags.isEmpty() ? "" : endTags.pop());
            } else {
                resolved.append(withoutMarks(token.group()));
                var name = token.group(2);
                if (name != null
                        && WITHOUT_HTML_CONTENT.matcher(name).matches()
                        && !token.group().endsWith("/>")) {
                    plainDepth += token.group(1).isEmpty() ? 1 : -1;
                }
            }
        }
        return resolved.append(document, from, document.length()).toString();
    }

    private static String withoutMarks(String text) {
        return text.indexOf(START) < 0 ? text : MARK.matcher(text).replaceAll("");
    }
}
