package org.seatproof.site.language;

import freemarker.core.HTMLOutputFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.election.Text;
import org.seatproof.site.theme.LanguageFiles;

/**
 * One language's messages, with those that it lacks taken from its fallback, and its way of writing numbers and dates.
 * Threads may share it.
 */
public final class Language {
    static final String GROUP = "format.group";
    static final String DECIMAL = "format.decimal";
    static final String GROUP_FROM = "format.groupFrom";
    static final String NAME_PREFIX = "language.";

    private final Translation own;
    private final @Nullable Translation fallback;
    private final UnaryOperator<String> nameOfLanguage;
    private final Map<String, MessagePattern> patterns = new ConcurrentHashMap<>();
    private final Prose prose = new Prose(this);
    private final String groupMark;
    private final String decimalMark;
    private final int fewestGroupedDigits;

    Language(Translation own, @Nullable Translation fallback, UnaryOperator<String> nameOfLanguage) {
        this.own = own;
        this.fallback = fallback;
        this.nameOfLanguage = nameOfLanguage;
        groupMark = message(GROUP);
        decimalMark = message(DECIMAL);
        if (groupMark.equals(decimalMark)) {
            throw own.fault(
                    own.officeSets(GROUP) ? GROUP : DECIMAL,
                    English.quoted(groupMark) + " would set off both the thousands and the decimals",
                    "Give " + GROUP + " and " + DECIMAL + " different marks.");
        }
        var groupFrom = message(GROUP_FROM).strip();
        if (!groupFrom.matches("[0-9]{1,2}")) {
            throw own.fault(
                    GROUP_FROM,
                    English.quoted(groupFrom) + " is not a number of digits",
                    "Write 4 for 7,000, or 5 for 7000.");
        }
        fewestGroupedDigits = Integer.parseInt(groupFrom);
    }

    public String code() {
        return own.code();
    }

    /**
     * A message as plain text, with its placeholders left in.
     *
     * @throws IllegalArgumentException if there is none
     */
    public String message(String key) {
        var message = sourceOf(key).message(key);
        if (message == null && key.startsWith(NAME_PREFIX)) {
            return nameOfLanguage.apply(key.substring(NAME_PREFIX.length()));
        }
        if (message == null) {
            throw new IllegalArgumentException(
                    "there is no message \"" + key + "\" in messages/" + code() + ".properties");
        }
        return message;
    }

    /** The office's text in this language, or else in the fallback, or else in the first one given. */
    public String text(Text text) {
        var versions = text.byLanguage();
        var exact = versions.get(versions.size() == 1 ? "" : code());
        if (exact != null) {
            return exact;
        }
        var chosen = text.languageFor(code());
        if (fallback != null && !chosen.isEmpty() && !primary(chosen).equals(primary(code()))) {
            return text.in(fallback.code());
        }
        return text.in(code());
    }

    private static String primary(String tag) {
        return LanguageFiles.lineage(tag).get(0);
    }

    /** A message as escaped HTML. One that comes from the fallback is {@link Isolation isolated}. */
    public MessagePattern pattern(String key) {
        return patterns.computeIfAbsent(key, unused -> {
            var html = escape(message(key));
            return new MessagePattern(
                    isBorrowed(key) ? Isolation.ofBorrowed(html) : html,
                    sourceOf(key).plural());
        });
    }

    /** "A, B and C", from and as HTML. */
    public String series(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(escape(message("format.comma")) + " ", items.subList(0, last)) + " "
                        + escape(message("format.and")) + " " + items.get(last);
    }

    public boolean isRightToLeft() {
        return own.direction().equals("rtl");
    }

    /** Whether a message is in the fallback's words. Formats and the languages' own names are in nobody's. */
    boolean isBorrowed(String key) {
        return sourceOf(key) != own && !key.startsWith("format.") && !key.startsWith(NAME_PREFIX);
    }

    private Translation sourceOf(String key) {
        return fallback == null || own.message(key) != null ? own : fallback;
    }

    public Prose prose() {
        return prose;
    }

    Translation own() {
        return own;
    }

    @Nullable
    Translation fallback() {
        return fallback;
    }

    SortedSet<String> keys() {
        var keys = new TreeSet<>(own.keys());
        if (fallback != null) {
            keys.addAll(fallback.keys());
        }
        return keys;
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
        boolean grouped = end - start >= fewestGroupedDigits;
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

    private static String escape(String text) {
        return HTMLOutputFormat.INSTANCE.escapePlainText(text);
    }
}
