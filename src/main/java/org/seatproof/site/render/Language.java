package org.seatproof.site.render;

import freemarker.core.HTMLOutputFormat;
import java.io.IOException;
import java.io.StringReader;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.seatproof.site.document.TemplateFault;

/** One language's messages, and its way of writing numbers and dates. Threads may share it. */
public final class Language {
    private static final List<String> MESSAGE_FOLDERS =
            List.of("", "explanations/", "downloads/", "checker/", "handouts/");
    /** Swiss usage leaves four-digit numbers whole: 7000, but 28’518. */
    private static final int LONGEST_UNGROUPED = 4;

    private final String code;
    private final Map<String, String> messages = new HashMap<>();
    private final Map<String, MessagePattern> patterns = new ConcurrentHashMap<>();
    private final String groupMark;
    private final String decimalMark;
    private final boolean zeroIsSingular;

    public Language(String code, Theme theme) {
        this.code = code;
        var paths = MESSAGE_FOLDERS.stream()
                .map(folder -> "messages/" + folder + code + ".properties")
                .toList();
        // The office's files come last, so that any of them can replace any key.
        paths.forEach(path -> theme.defaultText(path).ifPresent(text -> load(path, text)));
        paths.stream()
                .filter(theme::overrides)
                .forEach(path -> load(path, theme.text(path).orElseThrow()));
        groupMark = message("format.group");
        decimalMark = message("format.decimal");
        zeroIsSingular = Boolean.parseBoolean(message("format.zeroIsSingular"));
    }

    private void load(String path, String text) {
        var properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw new TemplateFault(
                    "templates/" + path,
                    0,
                    0,
                    "a backslash starts an escape that is not valid",
                    "Write \\\\ for a backslash.");
        }
        properties.stringPropertyNames().forEach(key -> messages.put(key, properties.getProperty(key)));
    }

    public String code() {
        return code;
    }

    /**
     * A message as plain text, with its placeholders left in.
     *
     * @throws IllegalArgumentException if there is none
     */
    public String message(String key) {
        var message = messages.get(key);
        if (message == null) {
            throw new IllegalArgumentException(
                    "there is no message \"" + key + "\" in messages/" + code + ".properties");
        }
        return message;
    }

    MessagePattern pattern(String key) {
        var known = patterns.get(key);
        return known != null ? known : patterns.computeIfAbsent(key, k -> new MessagePattern(escape(message(k))));
    }

    boolean isSingular(long number) {
        return Math.abs(number) == 1 || (number == 0 && zeroIsSingular);
    }

    /** A number in plain notation ({@code -12345.6}, {@code +3}, {@code 7/3} or {@code sqrt(7/3)}) as readers see it. */
    public String number(String plain) {
        if (plain.startsWith("sqrt")) {
            return "√" + plain.substring(4);
        }
        if (plain.indexOf('/') >= 0) {
            return plain;
        }
        int start = plain.charAt(0) == '-' || plain.charAt(0) == '+' ? 1 : 0;
        int point = plain.indexOf('.');
        int end = point < 0 ? plain.length() : point;
        boolean grouped = end - start > LONGEST_UNGROUPED;
        if (!grouped && point < 0 && start == 0) {
            return plain;
        }
        var shown = new StringBuilder(start == 0 ? "" : plain.charAt(0) == '-' ? "−" : "+");
        for (int i = start; i < end; i++) {
            if (grouped && i > start && (end - i) % 3 == 0) {
                shown.append(groupMark);
            }
            shown.append(plain.charAt(i));
        }
        if (point >= 0) {
            shown.append(decimalMark).append(plain, point + 1, plain.length());
        }
        return shown.toString();
    }

    public String date(LocalDate date) {
        var day = date.getDayOfMonth() == 1 ? message("format.firstDay") : Integer.toString(date.getDayOfMonth());
        return message("format.date")
                .replace("{day}", day)
                .replace("{month}", message("format.month." + date.getMonthValue()))
                .replace("{year}", Integer.toString(date.getYear()));
    }

    public String dateTime(LocalDateTime time) {
        var clock = time.toLocalTime().toString();
        return message("format.dateTime")
                .replace("{date}", date(time.toLocalDate()))
                .replace("{hour}", clock.substring(0, 2))
                .replace("{minute}", clock.substring(3, 5));
    }

    static String escape(String text) {
        return HTMLOutputFormat.INSTANCE.escapePlainText(text);
    }
}
