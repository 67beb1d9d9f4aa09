package org.seatproof.site.markdown;

import java.util.Optional;
import java.util.regex.Pattern;

/** Settings for other site generators above a Markdown text, between lines of --- (YAML) or +++ (TOML). */
public final class FrontMatter {
    /** The first of its lines has a key. */
    private static final Pattern BLOCK = Pattern.compile(
            "(?s)(---|\\+\\+\\+)[ \\t]*\\n((?:(?=\\s*[\\w-]+ *[:=]).*?\\n)??)(?:\\1|\\.\\.\\.)[ \\t]*(?:\\n|\\z)");

    private static final Pattern TITLE = Pattern.compile("(?m)^title *[:=] *([\"']?)(.*\\S)\\1[ \\t]*$");

    private FrontMatter() {}

    public static String removeFrom(String text) {
        return text.substring(end(text));
    }

    static Optional<String> title(String text) {
        var stated = TITLE.matcher(text).region(0, end(text));
        return stated.find() ? Optional.of(stated.group(2)) : Optional.empty();
    }

    private static int end(String text) {
        var block = BLOCK.matcher(text);
        return block.lookingAt() ? block.end() : 0;
    }
}
