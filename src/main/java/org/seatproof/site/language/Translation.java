package org.seatproof.site.language;

import java.io.IOException;
import java.io.StringReader;
import java.text.Bidi;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.site.document.TemplateFault;
import org.seatproof.site.theme.DefaultFiles;
import org.seatproof.site.theme.LanguageFiles;
import org.seatproof.site.theme.Theme;

/**
 * The messages and prose that the theme has in one language, without any fallback. A regional language such as
 * {@code de-AT} starts from the files of {@code de}. Threads may share it.
 */
final class Translation {
    static final String PLURAL = "format.plural";
    static final String DIRECTION = "format.direction";
    static final String LOCALE = "format.locale";
    /** Stands in for {@link #PLURAL} in a language with two forms. */
    static final String ZERO_IS_SINGULAR = "format.zeroIsSingular";
    /** These describe the language itself, so another language's values would be wrong for it. */
    static final Set<String> NEVER_BORROWED = Set.of(PLURAL, DIRECTION, LOCALE, ZERO_IS_SINGULAR);

    private final String code;
    private final Theme theme;
    private final Map<String, String> messages = new HashMap<>();
    private final Map<String, String> ownFileOfKey = new HashMap<>();
    private final Map<String, Map<String, String>> prose = new ConcurrentHashMap<>();
    private final boolean shipped;
    private final PluralRule plural;

    /** @throws TemplateFault if one of the office's files cannot be read, or has a setting that is not valid */
    Translation(String code, Theme theme) {
        this.code = code;
        this.theme = theme;
        shipped = LanguageFiles.startsFromShipped(code);
        for (var tag : LanguageFiles.lineage(code)) {
            for (var path : LanguageFiles.messages(DefaultFiles.in("messages"), tag)) {
                messages.putAll(parse(path, DefaultFiles.text(path).orElseThrow()));
            }
            // The office's files come last, so that any of them can replace any key.
            for (var path : LanguageFiles.messages(theme.ownIn("messages"), tag)) {
                parse(path, theme.text(path).orElseThrow()).forEach((key, message) -> {
                    // In an added language, an empty message is one that is yet to be translated.
                    if (!message.isEmpty() || LanguageFiles.isShipped(tag)) {
                        messages.put(key, key.equals(DIRECTION) ? message.strip() : message);
                        ownFileOfKey.put(key, path);
                    }
                });
            }
        }
        messages.putIfAbsent(
                PLURAL, Boolean.parseBoolean(messages.get(ZERO_IS_SINGULAR)) ? "i = 0,1" : "i = 1 and v = 0");
        messages.putIfAbsent(DIRECTION, "ltr");
        if (!LanguageFiles.isShipped(code) && !ownFileOfKey.containsKey(LOCALE)) {
            messages.put(LOCALE, code.replace('-', '_'));
        }
        if (!Set.of("ltr", "rtl").contains(direction())) {
            throw fault(DIRECTION, English.quoted(direction()) + " is not a direction", "Write ltr or rtl.");
        }
        if (direction().equals("rtl")) {
            keepDigitsTogether();
        }
        try {
            plural = new PluralRule(pluralRule());
        } catch (IllegalArgumentException e) {
            throw fault(
                    PLURAL,
                    String.valueOf(e.getMessage()),
                    "Give a condition for each form but the last, like: one: i = 1 and v = 0; few: i = 2..4 and v = 0");
        }
    }

    /** From right to left, a browser shows 28’518 as 518’28: most marks between thousands split the number in two. */
    private void keepDigitsTogether() {
        var mark = messages.computeIfAbsent(Language.GROUP, key -> "\u202f");
        if (new Bidi("1" + mark + "000", Bidi.DIRECTION_RIGHT_TO_LEFT).getRunCount() > 1) {
            throw fault(
                    Language.GROUP,
                    "from right to left, " + English.quoted(mark) + " would put a number's digits in the wrong order",
                    "Write a comma, a point, or \\u202f for a space.");
        }
    }

    static Map<String, String> parse(String path, String text) {
        var properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw new TemplateFault(
                    "templates/" + path,
                    lineOf("\\\\u(?!\\p{XDigit}{4})", text),
                    0,
                    "a backslash starts an escape that is not valid",
                    "Write \\\\ for a backslash.");
        }
        var messages = new HashMap<String, String>();
        properties.forEach((key, message) -> messages.put((String) key, (String) message));
        return messages;
    }

    String code() {
        return code;
    }

    /** Whether it is, or starts from, one of the default theme's languages, which have every message and part. */
    boolean shipped() {
        return shipped;
    }

    Set<String> keys() {
        return messages.keySet();
    }

    @Nullable
    String message(String key) {
        return messages.get(key);
    }

    PluralRule plural() {
        return plural;
    }

    String pluralRule() {
        return messages.getOrDefault(PLURAL, "");
    }

    String direction() {
        return messages.getOrDefault(DIRECTION, "");
    }

    /** What the language calls itself; null if its files do not say. */
    @Nullable
    String name() {
        String name = null;
        for (var tag : LanguageFiles.lineage(code)) {
            name = messages.getOrDefault("language." + code.substring(0, tag.length()), name);
        }
        return name;
    }

    /** The Markdown of a prose file's parts, by name and in order. The office's file replaces the parts that it names. */
    Map<String, String> prose(String file) {
        return prose.computeIfAbsent(file, unused -> {
            var parts = new LinkedHashMap<String, String>();
            for (var tag : LanguageFiles.lineage(code)) {
                DefaultFiles.text("prose/" + tag + "/" + file + ".md")
                        .ifPresent(text -> parts.putAll(Prose.split(text)));
                var path = ownProsePath(tag, file);
                if (theme.overrides(path)) {
                    Prose.split(theme.text(path).orElseThrow()).forEach((name, markdown) -> {
                        if (LanguageFiles.isShipped(tag) || !Prose.isEmpty(markdown)) {
                            parts.put(name, markdown);
                        }
                    });
                }
            }
            return parts;
        });
    }

    /** The office's prose file as it is spelt, or where it belongs if there is none. */
    String ownProsePath(String tag, String file) {
        return LanguageFiles.prose(theme.ownIn("prose"), tag, file);
    }

    /** A fault at the line of the office's file that sets this key. */
    TemplateFault fault(String key, String cause, String remedy) {
        var path = ownFileOfKey.getOrDefault(key, "messages/" + code + ".properties");
        int line = lineOfKey(key, theme.text(path).orElse(""));
        return new TemplateFault("templates/" + path, line, 0, cause, remedy);
    }

    boolean officeSets(String key) {
        return ownFileOfKey.containsKey(key);
    }

    static int lineOfKey(String key, String text) {
        return lineOf("(?m)^[ \\t]*" + Pattern.quote(key) + "(?![\\w.-])", text);
    }

    private static int lineOf(String pattern, String text) {
        var match = Pattern.compile(pattern).matcher(text);
        return match.find() ? (int) text.substring(0, match.end()).lines().count() : 0;
    }
}
