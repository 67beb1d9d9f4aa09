package org.seatproof.input.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Rules;
import org.seatproof.election.Rules.CandidateTies;
import org.seatproof.election.Rules.Quorum;
import org.seatproof.election.Rules.Support;
import org.seatproof.input.document.DateValues;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/** Reads {@code rules}: a preset, and the keys that override it one by one. */
public final class RulesReader {
    static final List<String> KEYS = Fields.RULES;
    private static final List<String> ROUNDING_KEYS = List.of("super", "sub");
    private static final List<String> QUORUM_KEYS = List.of("district", "total", "require", "base");

    private RulesReader() {}

    /**
     * The rules in force.
     *
     * @param date of the election; empty after an error
     * @param byPopulation whether the magnitudes are to be apportioned by population
     */
    public static Rules read(Fields top, Optional<LocalDate> date, boolean byPopulation) {
        return read(top, date, byPopulation, Rules.DEFAULT);
    }

    /** As {@link #read(Fields, Optional, boolean)}, with the rules that the keys change unless they name a preset. */
    public static Rules read(Fields top, Optional<LocalDate> date, boolean byPopulation, Rules inherited) {
        var stated = section(top).orElse(null);
        if (stated == null) {
            return inherited;
        }
        var named = stated.optionalNotBlank("preset");
        var preset = named.flatMap(PresetFile::named).orElse(null);
        if (named.isEmpty()) {
            stated.optional("confirmed")
                    .ifPresent(value -> value.key()
                            .error(
                                    "\"confirmed\" vouches for a preset, but none is named",
                                    "Remove it: rules that you state yourself need no confirmation."));
        }
        if (preset == null || date.isEmpty()) {
            return describedAs(inherited.preset(), inherited, override(inherited, stated));
        }
        var confirmed = stated.optionalNotBlank("confirmed").flatMap(value -> confirmation(value, date.get()));
        if (confirmed.isEmpty()) {
            preset.warn(named.orElseThrow(), date.get());
        }
        if (byPopulation) {
            top.optional("seats").ifPresent(preset::warnOfMagnitudes);
        }
        var base = preset.rulesOn(date.get());
        var rules = override(base, stated);
        if (!stated.has("candidateTies") && preset.supersededOn(date.get()).isPresent()) {
            rules = keepingRecordedLots(rules, top);
        }
        return describedAs(
                preset.describe(date.get()).with(copy -> copy.confirmed = confirmed.orElse(null)), base, rules);
    }

    /** The rules, without a preset's description, that earlier releases read from this file, if its preset has since been corrected. */
    public static Optional<Rules> formerRules(Fields top, LocalDate date) {
        return section(top)
                .flatMap(stated -> stated.optional("preset")
                        .flatMap(PresetFile::named)
                        .flatMap(preset -> preset.supersededOn(date))
                        .map(former -> override(former, stated)));
    }

    public static boolean statesSupport(Fields top) {
        return section(top)
                .filter(rules -> rules.has("preset") || rules.has("support"))
                .isPresent();
    }

    private static Optional<Fields> section(Fields top) {
        return top.optional("rules").map(value -> Fields.of(value, "\"rules\"", KEYS));
    }

    private static Rules describedAs(Rules.@Nullable Preset preset, Rules base, Rules rules) {
        boolean changed = !rules.equals(base.withPreset(null));
        return preset == null ? rules : rules.withPreset(preset.with(copy -> copy.overridden |= changed));
    }

    /** One that is much older than the election was most likely copied from the file of the last one. */
    private static Optional<LocalDate> confirmation(Value value, LocalDate election) {
        var day = DateValues.date(value);
        if (day.isPresent() && day.get().isBefore(election.minusYears(1))) {
            value.warning(
                    "this is more than a year before the election of " + election + ", so it confirms nothing",
                    "Compare the rules with the law again, and write that day.");
            return Optional.empty();
        }
        return day;
    }

    /** A lot that was drawn among candidates holds, although the corrected preset would rank them by list order. */
    private static Rules keepingRecordedLots(Rules rules, Fields top) {
        var lot = top.optional("lots").filter(Value::isList).stream()
                .flatMap(lots -> lots.items().stream())
                .flatMap(item -> item.member("candidate").stream())
                .findFirst();
        if (lot.isEmpty() || rules.candidateTies() == CandidateTies.LOT) {
            return rules;
        }
        lot.get()
                .warning(
                        "the preset ranks candidates with equal votes by list order, but this lot is recorded, so lots decide in this election",
                        "Add \"candidateTies: lot\" under \"rules\" if that is right, or else remove the lot.");
        return rules.with(copy -> copy.candidateTies = CandidateTies.LOT);
    }

    static Rules override(Rules base, Fields stated) {
        var rounding = stated.optionalNotBlank("rounding");
        var steps = rounding.filter(Value::isMapping).map(value -> Fields.of(value, "\"rounding\"", ROUNDING_KEYS));
        var both = rounding.filter(value -> !value.isMapping()).flatMap(RulesReader::rounding);
        Function<String, Optional<Rounding>> step = key -> steps.flatMap(fields -> fields.optionalNotBlank(key))
                .flatMap(RulesReader::rounding)
                .or(() -> both);
        return new Rules(
                stated.optionalNotBlank("support")
                        .flatMap(value -> TextValues.choice(value, Support.values()))
                        .orElse(base.support()),
                step.apply("super").orElse(base.superRounding()),
                step.apply("sub").orElse(base.subRounding()),
                stated.optionalNotBlank("quorum")
                        .map(value -> quorum(base.quorum(), value))
                        .orElse(base.quorum()),
                stated.optionalNotBlank("winnerTakesOne")
                        .flatMap(TextValues::flag)
                        .orElse(base.winnerTakesOne()),
                stated.optionalNotBlank("candidateTies")
                        .flatMap(value -> TextValues.choice(value, CandidateTies.values()))
                        .orElse(base.candidateTies()),
                null);
    }

    private static Optional<Rounding> rounding(Value value) {
        return TextValues.choice(value, Rounding.values());
    }

    private static Quorum quorum(Quorum base, Value value) {
        if (saysNone(value)) {
            return Quorum.NONE;
        }
        if (!value.isMapping()) {
            value.error(
                    "the quorum does not say what it is a share of",
                    "Write it like {district: 5%} or {total: 3%}, or write none.");
            return base;
        }
        var fields = Fields.of(value, "\"quorum\"", QUORUM_KEYS);
        return new Quorum(
                threshold(fields.optionalNotBlank("district"), base.district()),
                threshold(fields.optionalNotBlank("total"), base.total()),
                fields.optionalNotBlank("require")
                        .flatMap(word -> TextValues.choice(word, Quorum.Require.values()))
                        .orElse(base.require()),
                fields.optionalNotBlank("base")
                        .flatMap(word -> TextValues.choice(word, Quorum.Base.values()))
                        .orElse(base.base()));
    }

    private static @Nullable BigDecimal threshold(Optional<Value> stated, @Nullable BigDecimal inherited) {
        if (stated.isEmpty()) {
            return inherited;
        }
        return saysNone(stated.get())
                ? null
                : NumberValues.percentage(stated.get()).orElse(null);
    }

    private static boolean saysNone(Value value) {
        return value.typed().orElse("").equalsIgnoreCase("none");
    }
}
