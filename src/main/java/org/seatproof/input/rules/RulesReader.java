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
        var stated = top.optional("rules").map(value -> Fields.of(value, "\"rules\"", KEYS));
        if (stated.isEmpty()) {
            return Rules.DEFAULT;
        }
        var named = stated.get().optionalNotBlank("preset");
        var preset = named.flatMap(PresetFile::named);
        if (preset.isEmpty() || date.isEmpty()) {
            return override(Rules.DEFAULT, stated.get());
        }
        var base = preset.get().rulesOn(date.get());
        var rules = override(base, stated.get());
        preset.get().warn(named.orElseThrow(), date.get());
        if (byPopulation) {
            preset.get().warnOfMagnitudes(top.optional("seats").orElseThrow());
        }
        return rules.withPreset(preset.get().describe(date.get(), !rules.equals(base)));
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
