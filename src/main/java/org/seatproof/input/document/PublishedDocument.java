package org.seatproof.input.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Decoding;
import org.seatproof.base.YamlText;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.node.StringNode;

/** Takes the comments and some keys out of a YAML or JSON file. What is left reads as it did. */
public final class PublishedDocument {
    /** Between two values, where "#" can otherwise only be part of an anchor's or a tag's name. */
    private static final Pattern YAML_COMMENT =
            Pattern.compile("[&!][^\\s,\\[\\]{}]*|(#[^\\n]*+(?:\\n *+#[^\\n]*+)*+)");

    private static final Pattern JSON_COMMENT = Pattern.compile("(?s)(//[^\\n]*|/\\*.*?\\*/)");
    /** What the parser counts to a value, though it comes before the text: anchor, tag, and the head of a block. */
    private static final Pattern YAML_PREAMBLE =
            Pattern.compile("(?:[&!][^\\s,\\[\\]{}]*+\\s*+|#[^\\n]*+\\s*+)*+((?:[|>][^\\n]*+)?)");

    private static final Pattern JSON_SCALAR = Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\w.+-]++");

    /** An anchor in a passage that is left out. {@code scalar} is null for a list or a mapping. */
    private record LostAnchor(int offset, @Nullable String scalar) {}

    private final String text;
    private final JsonParser parser;
    private final @Nullable YamlTokens yaml;
    private final Predicate<List<String>> unused;
    private final Map<String, String> rewritten;
    private final Redaction redaction;
    private final List<String> path = new ArrayList<>();
    private final Map<String, LostAnchor> lostAnchors = new HashMap<>();
    private final List<Integer> needed = new ArrayList<>();
    /** Where the last value or bracket ends. */
    private int end;

    private int lastCodePoint;
    private int lastOffset;

    private PublishedDocument(
            String text, JsonParser parser, Predicate<List<String>> unused, Map<String, String> rewritten) {
        this.text = text;
        this.parser = parser;
        this.yaml = parser instanceof YamlTokens tokens ? tokens : null;
        this.unused = unused;
        this.rewritten = rewritten;
        this.redaction = new Redaction(text);
    }

    /**
     * The text to publish for a file that {@link Value#parse} has read without an error.
     *
     * @param unused is given the keys that lead to a value, with an empty one for each item of a list
     * @param rewritten single values, and what to put in their place
     */
    public static String of(String file, String text, Predicate<List<String>> unused, Map<String, String> rewritten) {
        try (var parser = new SourceText(file, text).isJson() ? LenientJson.parser(text) : YamlTokens.of(text)) {
            var result = new PublishedDocument(text, parser, unused, rewritten).document();
            return result.equals(text) ? text : result.replaceFirst("^\\n+", "");
        }
    }

    private String document() {
        if (parser.nextToken() != null) {
            value(false);
        }
        cutComments(text.length());
        needed.forEach(redaction::restore);
        return redaction.result();
    }

    private void value(boolean leftOut) {
        if (yaml != null && yaml.isCurrentAlias()) {
            alias(leftOut);
            return;
        }
        var token = parser.currentToken();
        if (yaml != null) {
            var lost = new LostAnchor(start(), token.isScalarValue() ? parser.getString() : null);
            yaml.anchor().ifPresent(name -> lostAnchors.compute(name, (same, earlier) -> leftOut ? lost : null));
        }
        if (token == JsonToken.START_OBJECT) {
            mapping(leftOut);
        } else if (token == JsonToken.START_ARRAY) {
            path.add("");
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                value(leftOut);
            }
            path.remove(path.size() - 1);
            closingBracket();
        } else {
            int start = scalar();
            var other = rewritten.isEmpty() ? null : rewritten.get(typed());
            if (other != null) {
                redaction.replace(start, end, quoted(other));
            }
        }
    }

    /** A run of unused keys is cut up to the next key. At the end it is cut from the last value, with its comma. */
    private void mapping(boolean leftOut) {
        int cutFrom = -1;
        int keptEnd = -1;
        boolean anyKept = false;
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            int before = end;
            int start = start();
            scalar();
            path.add(typed());
            // Between braces, the "5%" of "2,5%" arrives as a key.
            if (!text.startsWith(",", before) || before + 1 != start || !Character.isDigit(text.charAt(start))) {
                if (!unused.test(path)) {
                    if (cutFrom >= 0) {
                        redaction.cut(cutFrom, start);
                    }
                    cutFrom = -1;
                    anyKept = true;
                } else if (cutFrom < 0) {
                    cutFrom = start;
                    keptEnd = before;
                }
            }
            parser.nextToken();
            value(leftOut || cutFrom >= 0);
            path.remove(path.size() - 1);
        }
        if (cutFrom >= 0) {
            redaction.cut(anyKept ? keptEnd : cutFrom, end);
        }
        closingBracket();
    }

    private void alias(boolean leftOut) {
        int start = scalar();
        var lost = leftOut ? null : lostAnchors.get(parser.getString());
        if (lost != null && lost.scalar() != null) {
            redaction.replace(start, end, quoted(lost.scalar()));
        } else if (lost != null) {
            needed.add(lost.offset());
        }
    }

    /** Passes a key or a single value, and gives where it starts, after its anchor. */
    private int scalar() {
        int start = start();
        var pattern = (yaml == null ? JSON_SCALAR : YAML_PREAMBLE).matcher(text);
        int stop =
                yaml == null ? text.length() : offset(parser.currentLocation().getCharOffset());
        pattern.region(start, stop).lookingAt();
        cutComments(yaml == null ? start : pattern.end());
        end = yaml == null ? pattern.end() : stop;
        while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return yaml == null ? start : pattern.start(1);
    }

    /** A list or a mapping that is written without brackets ends with its last value. */
    private void closingBracket() {
        int start = start();
        if (yaml == null || parser.currentLocation().getCharOffset() > lastCodePoint) {
            cutComments(start);
            end = start + 1;
        }
    }

    private void cutComments(int upTo) {
        var gap = (yaml == null ? JSON_COMMENT : YAML_COMMENT).matcher(text).region(Math.min(end, upTo), upTo);
        while (gap.find()) {
            if (gap.group(1) != null) {
                redaction.cutComment(gap.start(), gap.end());
            }
        }
    }

    /** The current key or single value, as {@link Value#typed} gives it. */
    private String typed() {
        return new Node.Scalar(0, 0, Decoding.composed(parser.getString()), false).stripped();
    }

    private String quoted(String value) {
        return yaml != null ? YamlText.scalar(value) : StringNode.valueOf(value).toString();
    }

    private int start() {
        return offset(parser.currentTokenLocation().getCharOffset());
    }

    /** The YAML parser counts code points. */
    private int offset(long reported) {
        lastOffset =
                yaml == null ? (int) reported : text.offsetByCodePoints(lastOffset, (int) reported - lastCodePoint);
        lastCodePoint = (int) reported;
        return lastOffset;
    }
}
