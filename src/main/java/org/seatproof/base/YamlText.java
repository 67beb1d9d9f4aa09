package org.seatproof.base;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes text into YAML so that it stays text. Jackson's generator cannot write comments, which are half the file. */
public final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("\\p{L}[\\p{L}0-9 ._+/&()-]*(?<! )");
    private static final Pattern RESERVED = Pattern.compile("(?i)null|true|false|yes|no|on|off|y|n");
    private static final int COMMENT_WIDTH = 100;

    private YamlText() {}

    public static String scalar(String text) {
        if (PLAIN.matcher(text).matches() && !RESERVED.matcher(text).matches()) {
            return text;
        }
        var quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (isPrintable(c)) {
                quoted.appendCodePoint(c);
            } else {
                quoted.append(String.format(Locale.ROOT, c > 0xffff ? "\\U%08x" : "\\u%04x", c));
            }
        });
        return quoted.append('"').toString();
    }

    /** The text as lines of comment. Nothing in it can end one early. */
    public static String comment(String indent, String text) {
        var safe = new StringBuilder();
        text.codePoints().forEach(c -> safe.appendCodePoint(isPrintable(c) ? c : ' '));
        var lines = new StringJoiner("\n", "", "\n");
        var line = new StringBuilder(indent + "#");
        for (var word : safe.toString().split(" +", -1)) {
            if (line.length() + word.length() >= COMMENT_WIDTH && line.length() > indent.length() + 1) {
                lines.add(line);
                line = new StringBuilder(indent + "#");
            }
            line.append(' ').append(word);
        }
        return lines.add(line).toString();
    }

    private static boolean isPrintable(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> c != 0xfffe && c != 0xffff;
        };
    }
}
