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
import org.seatproof.base.BundledFiles;
import org.seatproof.base.Problems;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.input.document.DateValues;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/**
 * A preset as its data file gives it.
 *
 * @param verified whether the rules were read in the statute itself
 * @param lastRead the day up to which the law was read; null for a proposal
 * @param earlierRules what is known of the rules before the first period, if they are known to have been others
 * @param officialResults the days of elections whose official seats and divisors the tests reproduce under this preset
 * @param superseded the periods for which earlier releases gave other rules, with those rules
 * @param magnitudes how the law shares the seats among the districts, where {@code population} would do it otherwise
 */
record PresetFile(
        String id,
        Text name,
        Text citation,
        boolean verified,
        @Nullable LocalDate lastRead,
        @Nullable String earlierRules,
        List<LocalDate> officialResults,
        @Nullable String whenImpossible,
        @Nullable String magnitudes,
        List<Period> periods,
        List<Period> superseded) {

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
    private static final List<String> KEYS = List.of(
            "name",
            "citation",
            "verified",
            "lastRead",
            "earlierRules",
            "officialResults",
            "whenImpossible",
            "magnitudes",
            "periods",
            "superseded");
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

    /** The rules that earlier releases gave for this date, if they were others. */
    Optional<Rules> supersededOn(LocalDate date) {
        return superseded.stream()
                .filter(period -> period.daysFrom(date) == 0)
                .map(Period::rules)
                .findFirst();
    }

    Rules.Preset describe(LocalDate date) {
        return Rules.Preset.of(id, name, citation).with(preset -> {
            preset.verified = verified;
            preset.coversDate = nearest(date).daysFrom(date) == 0 && (lastRead == null || !date.isAfter(lastRead));
            preset.whenImpossible = whenImpossible;
            preset.lastRead = lastRead;
            preset.changedOn =
                    earlierRules != null && date.isBefore(periods.get(0).from())
                            ? periods.get(0).from()
                            : null;
        });
    }

    /** Asks the office to compare the rules with the law, unless they were read for this date. */
    void warn(Value at, LocalDate date) {
        var preset = "the preset \"" + id + "\"";
        var period = nearest(date);
        var cause = switch (describe(date).assurance(date)) {
            case READ, CONFIRMED -> "";
            case OTHER_RULES ->
                preset + " gives the rules since " + period.from() + ", and on " + date + " they were different: "
                        + earlierRules;
            case OUTSIDE_VERSIONS_READ ->
                preset + " gives the rules "
                        + (date.isBefore(period.from()) ? "since " + period.from() : "until " + period.until())
                        + ", but the election is on " + date;
            case UNVERIFIED ->
                officialResults.contains(date)
                        ? ""
                        : preset + " is unverified: it rests on other sources than the statute itself";
            case READ_BEFORE_ELECTION ->
                preset + " gives the law as it stood on " + lastRead + ", and it may have changed by " + date;
        };
        if (!cause.isEmpty()) {
            at.warning(
                    cause,
                    "Compare the rules on the election's page with the law that applies, and correct any by its key beside \"preset\". Then add \"confirmed:\" there, with the day on which you did.");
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
                fields.orNull("lastRead", DateValues::date),
                fields.orNull("earlierRules", TextValues::words),
                fields.items("officialResults").stream()
                        .flatMap(item -> DateValues.date(item).stream())
                        .toList(),
                fields.orNull("whenImpossible", TextValues::words),
                fields.orNull("magnitudes", TextValues::words),
                fields.items("periods").stream().map(PresetFile::period).toList(),
                fields.items("superseded").stream().map(PresetFile::period).toList());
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
