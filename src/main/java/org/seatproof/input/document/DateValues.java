package org.seatproof.input.document;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seatproof.base.English;

/** Dates and times, in the notations that leave no doubt about day, month and century. */
public final class DateValues {
    private static final Pattern DATE = Pattern.compile("(?:(?<y>[1-9]\\d{3})[-/.](?<m>\\d\\d?)[-/.](?<d>\\d\\d?)"
            + "|(?<day>\\d\\d?)\\.\\h?(?<month>\\d\\d?)\\.\\h?(?<year>[1-9]\\d{3}))"
            + "(?:(?:T|,?\\h+)(?<hour>\\d\\d?)[:.h](?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)?"
            + "(?<zone>\\h?(?:Z|[+-]\\d\\d:?\\d\\d))?)?");
    private static final String MONTHS = """
            januar februar märz april mai juni juli august september oktober november dezember
            janvier février mars avril mai juin juillet août septembre octobre novembre décembre
            gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
            january february march april may june july august september october november december
            """;
    private static final String LIKE = "Write the date like 2026-03-08 or 8.3.2026.";
    private static final String WITH_TIME = "Write the local date and time, like 2026-03-08 18:30.";

    private DateValues() {}

    /** A day; a time after it is disregarded. */
    public static Optional<LocalDate> date(Value value) {
        return value.single("a date")
                .flatMap(typed -> parts(value, typed, LIKE))
                .flatMap(parts -> day(value, parts));
    }

    /** A day and a time on the clocks of the place. */
    public static Optional<LocalDateTime> dateAndTime(Value value) {
        return value.single("a date and time")
                .flatMap(typed -> parts(value, typed, WITH_TIME))
                .flatMap(parts ->
                        day(value, parts).flatMap(day -> time(value, parts).map(day::atTime)));
    }

    private static Optional<Matcher> parts(Value value, String typed, String remedy) {
        var parts = DATE.matcher(typed);
        if (parts.matches() || parts.reset(withMonthAsNumber(typed)).matches()) {
            return Optional.of(parts);
        }
        var cause = typed.matches("\\d\\d?[-/]\\d\\d?[-/]\\d{2,4}.*")
                ? " is ambiguous: the day or the month could come first"
                : typed.matches("\\d\\d?\\.\\d\\d?\\.\\d\\d") ? " does not say the century" : " is not a date";
        return value.refuse(English.quoted(typed) + cause, remedy);
    }

    private static String withMonthAsNumber(String typed) {
        var named = Pattern.compile(
                        "(?:(?<day>\\d\\d?)(?:\\.|er|º)?\\h*)?(?<month>\\p{L}{3,10})\\.?\\h+(?:(?<dayAfter>\\d\\d?),?\\h+)?(?=\\d{4})")
                .matcher(typed);
        if (!named.lookingAt() || (named.group("day") == null) == (named.group("dayAfter") == null)) {
            return typed;
        }
        var day = Objects.requireNonNullElse(named.group("day"), named.group("dayAfter"));
        var names = MONTHS.strip().split("\\s+", -1);
        var months = IntStream.range(0, names.length)
                .filter(index -> names[index].startsWith(named.group("month").toLowerCase(Locale.ROOT)))
                .map(index -> index % 12 + 1)
                .distinct()
                .toArray();
        return months.length == 1 ? day + "." + months[0] + "." + typed.substring(named.end()) : typed;
    }

    private static Optional<LocalDate> day(Value value, Matcher parts) {
        try {
            return Optional.of(
                    parts.group("y") != null
                            ? LocalDate.of(number(parts, "y"), number(parts, "m"), number(parts, "d"))
                            : LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day")));
        } catch (DateTimeException e) {
            return value.refuse("the calendar has no day " + English.quoted(parts.group()), LIKE);
        }
    }

    private static Optional<LocalTime> time(Value value, Matcher parts) {
        if (parts.group("hour") == null || parts.group("zone") != null) {
            return value.refuse(
                    English.quoted(parts.group())
                            + (parts.group("hour") == null
                                    ? " has no time of day"
                                    : " names a time zone, which pages do not show"),
                    WITH_TIME);
        }
        try {
            int second = parts.group("second") == null ? 0 : number(parts, "second");
            return Optional.of(LocalTime.of(number(parts, "hour"), number(parts, "minute"), second));
        } catch (DateTimeException e) {
            return value.refuse("the clock has no time " + English.quoted(parts.group()), WITH_TIME);
        }
    }

    private static int number(Matcher parts, String name) {
        return Integer.parseInt(parts.group(name));
    }
}
