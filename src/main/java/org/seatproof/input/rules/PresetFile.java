package org.seatproof.input.rules;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.file.BundledFiles;
import org.seatproof.input.document.DateValues;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;
import org.seatproof.input.problem.Problems;

/**
 * A preset as its data file gives it.
 *
 * @param verified whether the rules were read in the statute itself
 * @param magnitudes how the law shares the seats among the districts, where {@code population} would do it otherwise
 */
record PresetFile(
        String id,
        Text name,
        Text citation,
        boolean verified,
        @Nullable String whenImpossible,
        @Nullable String magnitudes,
        List<Period> periods) {

    static final List<String> IDS = List.of(
            "aargau",
            "basel-landschaft",
            "graubuenden",
            "nidwalden",
            "schaffhausen",
            "schwyz",
            "uri",
            "valais",
            "zug",
            "zurich-canton",
            "zurich-city",
            "fair-majority");
    private static final List<String> KEYS =
            List.of("name", "citation", "verified", "whenImpossible", "magnitudes", "periods");
    private static final Map<String, PresetFile> LOADED = new ConcurrentHashMap<>();

    /** The rules from one day to another, both included. */
    record Period(LocalDate from, LocalDate until, Rules rules) {
        long daysFrom(LocalDate date) {
            return Math.max(0, Math.max(ChronoUnit.DAYS.between(date, from), ChronoUnit.DAYS.between(until, date)));
        }
    }

    static Optional<PresetFile> named(Value value) {
        return (value.typed().orElse("").equalsIgnoreCase("grisons")
                        ? Optional.of("graubuenden")
                        : TextValues.oneOf(value, "a preset", IDS))
                .map(id -> LOADED.computeIfAbsent(id, PresetFile::load));
    }

    /** The rules of the period that holds the date, or else of the nearest one. */
    Rules rulesOn(LocalDate date) {
        return nearest(date).rules();
    }

    Rules.Preset describe(LocalDate date, boolean overridden) {
        return new Rules.Preset(
                id, name, citation, verified, nearest(date).daysFrom(date) == 0, overridden, whenImpossible);
    }

    void warn(Value at, LocalDate date) {
        var remedy =
                "Compare the rules on the election's page with the law of that day. To state them yourself, replace \"preset\" with the single rules.";
        if (!verified) {
            at.warning(
                    "the preset \"" + id + "\" is unverified: it rests on other sources than the statute itself",
                    remedy);
        }
        var period = nearest(date);
        if (period.daysFrom(date) > 0) {
            at.warning(
                    "the preset \"" + id + "\" gives the rules from " + period.from() + " to " + period.until()
                            + ", but the election is on " + date,
                    remedy);
        }
    }

    void warnOfMagnitudes(Value at) {
        if (magnitudes != null) {
            at.warning(
                    "\"population\" shares the seats by standard rounding, but under the preset \"" + id + "\" "
                            + magnitudes,
                    "Give each district's \"seats\" as they were officially fixed.");
        }
    }

    private Period nearest(LocalDate date) {
        return Collections.min(periods, Comparator.comparingLong(period -> period.daysFrom(date)));
    }

    private static PresetFile load(String id) {
        var file = id + ".yaml";
        var text = BundledFiles.text("input/rules/" + file);
        var reading = Problems.gather(
                file,
                problems -> Optional.of(read(id, Fields.of(Value.parse(file, text, problems), "a preset", KEYS))));
        return reading.value()
                .orElseThrow(() ->
                        new IllegalStateException(reading.problems().get(0).render()));
    }

    private static PresetFile read(String id, Fields fields) {
        return new PresetFile(
                id,
                fields.optional("name").flatMap(TextValues::text).orElseThrow(),
                fields.optional("citation").flatMap(TextValues::text).orElseThrow(),
                fields.optional("verified").flatMap(TextValues::flag).orElseThrow(),
                fields.optional("whenImpossible").flatMap(TextValues::words).orElse(null),
                fields.optional("magnitudes").flatMap(TextValues::words).orElse(null),
                fields.items("periods").stream().map(PresetFile::period).toList());
    }

    private static Period period(Value item) {
        var fields = Fields.of(item, "a period", List.of("from", "until", "rules"));
        return new Period(
                fields.optional("from").flatMap(DateValues::date).orElse(LocalDate.MIN),
                fields.optional("until").flatMap(DateValues::date).orElse(LocalDate.MAX),
                RulesReader.override(
                        Rules.DEFAULT,
                        Fields.of(fields.optional("rules").orElseThrow(), "\"rules\"", RulesReader.KEYS)));
    }
}
