package org.seatproof.site.render;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.BundledFiles;

/**
 * The HTML of the default prose, as it was converted when the program was built. That spares each run the Markdown
 * parser's slow start. A part is found by its Markdown, so that one which an office has changed is converted as usual.
 */
public final class ConvertedProse {
    /** Holds each part's Markdown and then its HTML, with {@link #SEPARATOR} between all of them. */
    public static final String FILE = "converted-prose.txt";

    private static final String SEPARATOR = "\0";
    private static final Map<String, String> HTML_BY_MARKDOWN = read();

    private ConvertedProse() {}

    static @Nullable String find(String markdown) {
        return HTML_BY_MARKDOWN.get(markdown);
    }

    /** The content of {@link #FILE}. */
    public static String convertAll() {
        var texts = new StringJoiner(SEPARATOR);
        for (var path : Theme.defaultsIn("prose")) {
            for (var markdown :
                    Prose.split(Theme.defaultText(path).orElseThrow()).values()) {
                texts.add(markdown).add(Prose.toHtml(markdown));
            }
        }
        return texts.toString();
    }

    private static Map<String, String> read() {
        var texts =
                new String(BundledFiles.find(FILE).orElse(new byte[0]), StandardCharsets.UTF_8).split(SEPARATOR, -1);
        var html = new HashMap<String, String>();
        for (int i = 0; i + 1 < texts.length; i += 2) {
            html.put(texts[i], texts[i + 1]);
        }
        return html;
    }
}
