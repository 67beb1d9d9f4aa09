package org.seatproof.site.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * One language's explanations, from {@code prose/<language>/<name>.md}. A line {@code <!-- part -->} starts a named
 * part. Placeholders are filled after the Markdown has become HTML, so a party's name is never read as Markdown.
 */
final class Prose {
    private static final Pattern MARKER = Pattern.compile("(?m)^<!-- *([\\w-]+) *-->[ \\t]*$");

    private final Theme theme;
    private final String language;
    private final Map<String, Map<String, String>> files = new ConcurrentHashMap<>();
    private final Map<String, MessagePattern> converted = new ConcurrentHashMap<>();

    Prose(Theme theme, String language) {
        this.theme = theme;
        this.language = language;
    }

    MessagePattern part(String file, String part) {
        return converted.computeIfAbsent(file + "#" + part, key -> {
            var markdown = files.computeIfAbsent(file, this::split).get(part);
            if (markdown == null) {
                throw new IllegalArgumentException("there is no part \"" + part + "\" in " + path(file));
            }
            return new MessagePattern(Markdown.toHtml(markdown, 2, ""));
        });
    }

    /** The names of a file's parts, in order. */
    List<String> parts(String file) {
        return List.copyOf(files.computeIfAbsent(file, this::split).keySet());
    }

    /** The office's file replaces the parts that it names. Text above the first marker is the part "text". */
    private Map<String, String> split(String file) {
        var parts = new LinkedHashMap<String, String>();
        for (var text : theme.defaultThenOwn(path(file))) {
            var marker = MARKER.matcher(text);
            var name = "text";
            int from = 0;
            while (marker.find()) {
                if (from > 0 || !text.substring(0, marker.start()).isBlank()) {
                    parts.put(name, text.substring(from, marker.start()));
                }
                name = marker.group(1);
                from = marker.end();
            }
            parts.put(name, text.substring(from));
        }
        return parts;
    }

    private String path(String file) {
        return "prose/" + language + "/" + file + ".md";
    }
}
