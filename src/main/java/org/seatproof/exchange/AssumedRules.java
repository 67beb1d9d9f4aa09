package org.seatproof.exchange;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Keywords;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.base.Reading;
import org.seatproof.base.YamlText;
import org.seatproof.election.Rules;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.Value;
import org.seatproof.input.rules.RulesReader;

/**
 * The rules of an imported election: the user's preset, or else the little that the source states.
 *
 * @param basis a sentence on where they come from
 */
record AssumedRules(Rules rules, String basis) {
    private static final String FLAG = "--preset";

    static AssumedRules of(
            List<Contest> contests,
            Delivery delivery,
            ImportOptions options,
            LocalDate date,
            Location whole,
            Problems problems) {
        var preset = options.preset();
        var support = options.support();
        var first = contests.get(0);
        for (var contest : contests) {
            if (differs(contest.quorum, first.quorum) || differs(first.quorum, contest.quorum)) {
                problems.warning(
                        contest.at,
                        contest.label() + " has another quorum than " + first.label() + ", whose quorum is taken",
                        "One quorum holds for all districts. Check it under \"rules:\".");
            }
        }
        var quorum = new Rules.Quorum(
                first.quorum, first.body.quorum(), Rules.Quorum.Require.ANY, Rules.Quorum.Base.SUPPORT);
        if (preset != null) {
            var rules = problems.require(preset(preset, date));
            if (support != null && support != rules.support()) {
                problems.error(
                        whole,
                        "--support contradicts the preset, whose rule is " + Keywords.of(rules.support()),
                        "Leave out one of the two. To change a preset's rule, edit \"rules:\" in the election file.");
            }
            if (contradicts(rules, delivery.rules, quorum)) {
                problems.warning(
                        whole,
                        "the source states other rules than the preset, which is used",
                        "Check the preset and the date, or leave out --preset to use the source's rules.");
            }
            return new AssumedRules(rules, "They are those of the preset.");
        }
        if (delivery.rules != null) {
            return support == null
                    ? new AssumedRules(delivery.rules, "They are as the source states them.")
                    : new AssumedRules(
                            delivery.rules.with(copy -> copy.support = support),
                            "But for --support, they are as the source states them.");
        }
        if (support == null) {
            problems.warning(
                    whole,
                    "the source does not state " + (quorum.exists() ? "any rule but a quorum" : "the rules")
                            + ", so the defaults are assumed: above all, that a voter has as many votes as the district has seats",
                    "If a voter has one vote, add --support votes; the wrong choice moves seats. To confirm the assumption, add --support exact,"
                            + " or --preset with the jurisdiction, such as --preset zug.");
        }
        var rules = Rules.DEFAULT.with(copy -> {
            copy.quorum = quorum;
            copy.support = support != null ? support : copy.support;
        });
        return new AssumedRules(
                rules,
                (quorum.exists() ? "The source states only the quorum's percentage. " : "")
                        + (support != null
                                ? "The support is as given, and the rest is assumed."
                                : quorum.exists() ? "All else is assumed." : "They are assumed.")
                        + (options.whatIf()
                                ? " Change them to those that the study is about."
                                : " Check them against the law."));
    }

    private static boolean contradicts(Rules preset, @Nullable Rules stated, Rules.Quorum quorum) {
        return differs(quorum.district(), preset.quorum().district())
                || differs(quorum.total(), preset.quorum().total())
                || (stated != null
                        && (stated.support() != preset.support()
                                || stated.superRounding() != preset.superRounding()
                                || stated.subRounding() != preset.subRounding()
                                || stated.winnerTakesOne() != preset.winnerTakesOne()));
    }

    private static boolean differs(@Nullable BigDecimal stated, @Nullable BigDecimal other) {
        return stated != null && (other == null || stated.compareTo(other) != 0);
    }

    /** Read as an election file would be, so that the flag and the key cannot come to differ. */
    private static Reading<Rules> preset(String id, LocalDate date) {
        var text = "rules: {preset: " + YamlText.scalar(id) + "}";
        var reading = Problems.gather(FLAG, problems -> {
            var top = Fields.of(Value.parse(FLAG, text, problems), FLAG, List.of("rules"));
            return Optional.of(RulesReader.read(top, Optional.of(date), false));
        });
        var located = reading.problems().stream()
                .map(problem -> problem.withLocation(Location.of(FLAG)))
                .toList();
        return new Reading<>(reading.value(), located);
    }
}
