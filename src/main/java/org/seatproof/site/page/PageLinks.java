package org.seatproof.site.page;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * The ids and the addresses in a page's tags, in their order.
 *
 * <p>Parsing a page takes longer than rendering it. So a page that is as plain as our templates write it, with
 * lower-case names, double quotes and no comments, is only scanned. Any other goes to jsoup.
 */
record PageLinks(List<String> ids, List<String> links) {
    private static final Set<String> RAW_TEXT =
            Set.of("script", "style", "title", "textarea", "iframe", "noembed", "noframes", "plaintext", "xmp");

    static PageLinks of(byte[] page) {
        return scanned(page).orElseGet(() -> parsed(page));
    }

    static PageLinks parsed(byte[] page) {
        var markup = new PageLinks(new ArrayList<>(), new ArrayList<>());
        Jsoup.parse(new String(page, StandardCharsets.UTF_8)).forEachNode(node -> {
            if (node instanceof Element element && element.attributesSize() > 0) {
                element.attributes().forEach(attribute -> markup.note(attribute.getKey(), attribute.getValue()));
            }
        });
        return markup;
    }

    /** Empty unless the page is plain. */
    static Optional<PageLinks> scanned(byte[] page) {
        var markup = new PageLinks(new ArrayList<>(), new ArrayList<>());
        int at = find(page, 0, '<');
        if (at + 2 < page.length && page[at + 1] == '!' && (page[at + 2] | 0x20) == 'd') {
            at = find(page, at + 1, '<');
        }
        while (at < page.length) {
            int end = markup.tag(page, at + 1);
            if (end < 0) {
                return Optional.empty();
            }
            at = find(page, end, '<');
        }
        return Optional.of(markup);
    }

    /** Reads the tag whose name starts here, and returns where it ends; -1 if it is not plain. */
    private int tag(byte[] page, int start) {
        if (peek(page, start) == '/') {
            int end = name(page, start + 1);
            return peek(page, end) == '>' ? end : -1;
        }
        if (peek(page, start) < 'a') {
            return -1;
        }
        int nameEnd = name(page, start);
        int at = nameEnd;
        while (peek(page, at) == ' ' || peek(page, at) == '\n') {
            int key = at + 1;
            at = name(page, key);
            if (peek(page, at) == '=') {
                int close = at > key && peek(page, at + 1) == '"' ? find(page, at + 2, '"') : page.length;
                if (close == page.length) {
                    return -1;
                }
                var attribute = at - key == 2 ? "id" : at - key == 3 ? "src" : "href";
                if (stands(attribute, page, key, at)) {
                    note(attribute, unescaped(text(page, at + 2, close)));
                }
                at = close + 1;
            }
        }
        at += peek(page, at) == '/' ? 1 : 0;
        return peek(page, at) == '>' && !hidesTags(page, start, nameEnd, at) ? at : -1;
    }

    /** jsoup sets up a whole tokeniser for this, which an escaped ampersand alone does not need. */
    private static String unescaped(String value) {
        for (int at = value.indexOf('&'); at >= 0; at = value.indexOf('&', at + 1)) {
            if (!value.startsWith("&amp;", at)) {
                return Parser.unescapeEntities(value, true);
            }
        }
        return value.replace("&amp;", "&");
    }

    /** Whether this is an element whose content is text even where it looks like a tag, and has such content. */
    private static boolean hidesTags(byte[] page, int start, int end, int content) {
        var name = end - start < "title".length() && page[start] != 'x' ? "" : text(page, start, end);
        if (name.isEmpty() || !RAW_TEXT.contains(name)) {
            return false;
        }
        int next = find(page, content, '<');
        return !text(page, next, Math.min(page.length, next + name.length() + 2))
                .equals("</" + name);
    }

    private static boolean stands(String name, byte[] page, int start, int end) {
        if (name.length() != end - start) {
            return false;
        }
        for (int at = start; at < end; at++) {
            if (page[at] != name.charAt(at - start)) {
                return false;
            }
        }
        return true;
    }

    private void note(String attribute, String value) {
        if (value.isEmpty()) {
            return;
        }
        if (attribute.equals("id")) {
            ids.add(value);
        } else if (attribute.equals("href") || attribute.equals("src")) {
            links.add(value);
        }
    }

    /** Where a name ends. Only SVG's may have capitals, as in viewBox, and none of ours has one in its first four. */
    private static int name(byte[] page, int start) {
        int at = start;
        while (at < page.length) {
            byte b = page[at];
            if (!((b >= 'a' && b <= 'z') || (b >= '0' && b <= '9') || b == '-' || b == ':')
                    && !(b >= 'A' && b <= 'Z' && at - start >= 4)) {
                break;
            }
            at++;
        }
        return at;
    }

    private static int find(byte[] page, int from, char wanted) {
        int at = from;
        while (at < page.length && page[at] != wanted) {
            at++;
        }
        return at;
    }

    private static int peek(byte[] page, int at) {
        return at < page.length ? page[at] : -1;
    }

    private static String text(byte[] page, int start, int end) {
        return new String(page, start, end - start, StandardCharsets.UTF_8);
    }
}
