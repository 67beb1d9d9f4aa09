package org.seatproof.exchange.delivery;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/** Finds the day of an election, or a year of birth, in a field or a title. */
public final class ElectionDay {
    private static final Pattern DATE = Pattern.compile("(?<![0-9.])(?:([12][0-9]{3})[-/]([0-9]{2})[-/]([0-9]{2})"
            + "|([0-9]{1,2})\\. ?([0-9]{1,2})\\. ?([12][0-9]{3}))(?![0-9])");

    private ElectionDay() {}

    /** The one date in the text, written as 2006-02-12 or 12.2.2006; nothing if it has none or several. */
    public static Optional<LocalDate> in(String text) {
        var found = DATE.matcher(text).results().limit(2).toList();
        if (found.size() != 1) {
            return Optional.empty();
        }
        var date = found.get(0);
        var parts = (date.group(1) != null ? IntStream.of(1, 2, 3) : IntStream.of(6, 5, 4))
                .map(group -> Integer.parseInt(date.group(group)))
                .toArray();
        try {
            return Optional.of(LocalDate.of(parts[0], parts[1], parts[2]));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The year with which a year or an ISO date begins; null for any other text. */
    public static @Nullable Integer yearOf(String text) {
        return text.matches("(19|20)[0-9]{2}(-.*)?") ? Integer.valueOf(text.substring(0, 4)) : null;
    }

    /** The date in a field that must hold one. */
    public static LocalDate of(String text, Location at, Problems problems) {
        return in(text).orElseThrow(() -> problems.fatal(
                at, English.quoted(text) + " is not a date that can be read", "Write it as 2006-02-12 or 12.2.2006."));
    }
}
