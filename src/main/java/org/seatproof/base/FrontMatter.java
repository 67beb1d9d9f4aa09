package org.seatproof.base;

import java.util.Optional;
import java.util.regex.Pattern;

/** Settings for other site generators above a Markdown text, between lines of --- (YAML) or +++ (TOML). */
public final class FrontMatter {
    /** The first of its lines has a key or a comment. */
    private static final Pattern BLOCK = Pattern.compile(
            "(?s)(---|\\+\\+\\+)[ \\t]*\\n((?:(?=(?:\\s*+#[^\\n]*+)*+\\s*[\\w-]+ *[:=]).*?\\n)??)(?:\\1|\\.\\.\\.)[ \\t]*(?:\\n|\\z)");

    private static final Pattern TITLE =
            Pattern.compile("(?m)^title *[:=] *([\"']?)(.*?\\S)\\1(?:[ \\t]+#.*)?[ \\t]*$");
    private static final Pattern DRAFT = Pattern.compile(
            "(?im)^(draft *[:=] *[\"']?(true|yes)|published *[:=] *[\"']?(false|no)|status *[:=] *[\"']?draft)\\b");

    private FrontMatter() {}

    public static String removeFrom(String text) {
        return text.substring(end(text));
    }

    public static Optional<String> title(String text) {
        var stated = TITLE.matcher(text).region(0, end(text));
        return stated.find() ? Optional.of(stated.group(2)) : Optional.empty();
    }

    /** Whether it says {@code draft: true}, {@code published: false} or {@code status: draft}, even below empty lines. */
    public static boolean marksDraft(String text) {
        var start = text.stripLeading();
        return DRAFT.matcher(start).region(0, end(start)).find();
    }

    /** The text's front matter with nothing in it but the title; empty if it has none. */
    public static String titleOnly(String text) {
        var stated = TITLE.matcher(text).region(0, end(text));
        var title = stated.find() ? text.substring(stated.start(), stated.end(2)) + stated.group(1) + "\n" : "";
        return end(text) == 0 ? "" : text.substring(0, 3) + "\n" + title + text.substring(0, 3) + "\n";
    }

    private static int end(String text) {
        var block = BLOCK.matcher(text);
        return block.lookingAt() ? block.end() : 0;
    }
}
