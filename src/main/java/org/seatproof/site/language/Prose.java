package org.seatproof.site.language;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.seatproof.base.FrontMatter;
import org.seatproof.site.markdown.Markdown;

/**
 * One language's explanations, from {@code prose/<language>/<name>.md}. A line {@code <!-- part -->} starts a named
 * part. Placeholders are filled after the Markdown has become HTML, so a party's name is never read as Markdown.
 */
public final class Prose {
    /** The name of the text above the first marker. */
    static final String UNNAMED = "text";

    private static final Pattern MARKER = Pattern.compile("(?m)^<!-- *([\\w-]+) *-->[ \\t]*$");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

    private final Language language;
    private final Map<String, MessagePattern> converted = new ConcurrentHashMap<>();

    Prose(Language language) {
        this.language = language;
    }

    /** A file's Markdown by part. */
    static Map<String, String> split(String file) {
        var text = FrontMatter.removeFrom(file);
        var parts = new LinkedHashMap<String, String>();
        var marker = MARKER.matcher(text);
        var name = UNNAMED;
        int from = 0;
        while (marker.find()) {
            if (from > 0 || !isEmpty(text.substring(0, marker.start()))) {
                parts.put(name, text.substring(from, marker.start()));
            }
            name = marker.group(1);
            from = marker.end();
        }
        parts.put(name, text.substring(from));
        return parts;
    }

    /** Whether a part holds nothing but comments. */
    static boolean isEmpty(String markdown) {
        return COMMENT.matcher(markdown).replaceAll("").isBlank();
    }

    public MessagePattern part(String file, String part) {
        return converted.computeIfAbsent(file + "#" + part, key -> {
            var own = language.own();
            var markdown = own.prose(file).get(part);
            if (markdown != null) {
                return new MessagePattern(Markdown.toHtml(markdown, 2, ""), own.plural());
            }
            var fallback = language.fallback();
            var borrowed = fallback == null ? null : fallback.prose(file).get(part);
            if (fallback == null || borrowed == null) {
                throw new IllegalArgumentException(
                        "there is no part \"" + part + "\" in prose/" + own.code() + "/" + file + ".md");
            }
            return new MessagePattern(
                    Markdown.toHtmlIn(borrowed, fallback.code(), fallback.direction()), fallback.plural());
        });
    }

    /** The names of a file's parts, in order. */
    public List<String> parts(String file) {
        var fallback = language.fallback();
        var names = new LinkedHashSet<String>();
        if (fallback != null) {
            names.addAll(fallback.prose(file).keySet());
        }
        names.addAll(language.own().prose(file).keySet());
        return List.copyOf(names);
    }
}
