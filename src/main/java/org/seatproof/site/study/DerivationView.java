package org.seatproof.site.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Derivation;
import org.seatproof.election.Election;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.site.view.Slugs;

/**
 * How a scenario follows from its base.
 *
 * @param baseHref null if the base has no pages
 */
public record DerivationView(Text base, @Nullable String baseHref, List<WordedStep> steps) {
    private static final MathContext FACTOR_DIGITS = new MathContext(5);

    /** One sentence of a derivation. A step whose own record says all that is needed stands as a {@link PlainStep}. */
    public sealed interface WordedStep {}

    public record PlainStep(Derivation.Step step) implements WordedStep {}

    /** One of the rules is now as in {@code rules}. */
    public record RuleStep(ChangedRule rule, Rules rules) implements WordedStep {}

    public record PartyMerger(Text name, List<Text> members) implements WordedStep {}

    public record DistrictMerger(Text name, List<Text> members) implements WordedStep {}

    /** Factors are rounded. That of the other parties is null if they have no votes. */
    public record PollStep(
            List<ScaledParty> parties, @Nullable BigDecimal othersFactor) implements WordedStep {}

    public record ScaledParty(Text name, BigDecimal percent, BigDecimal factor) {}

    /** The rules that can move a seat. */
    public enum ChangedRule {
        QUORUM,
        SUPPORT,
        SUPER_ROUNDING,
        SUB_ROUNDING,
        MAJORITY
    }

    static DerivationView of(Election scenario, Derivation derivation, Election base) {
        return new DerivationView(
                base.about().title(),
                href(base),
                derivation.steps().stream()
                        .flatMap(step -> worded(step, scenario).stream())
                        .toList());
    }

    /** From another election's folder to this one's overview; null for a scenario that is only a row. */
    static @Nullable String href(Election election) {
        var derivation = election.derivation();
        return derivation != null && !derivation.ownPages() ? null : Slugs.sibling(election.id());
    }

    private static List<WordedStep> worded(Derivation.Step step, Election scenario) {
        if (step instanceof Derivation.RulesChanged change) {
            return rules(change.before(), change.after());
        } else if (step instanceof Derivation.PartiesMerged merger) {
            return List.of(new PartyMerger(party(scenario, merger.id()), merger.members()));
        } else if (step instanceof Derivation.DistrictsMerged merger) {
            var district = scenario.districts().stream()
                    .filter(each -> each.id().equals(merger.id()))
                    .findAny()
                    .orElseThrow();
            return List.of(new DistrictMerger(district.name(), merger.members()));
        } else if (step instanceof Derivation.SharesSet poll) {
            var parties = poll.shares().stream()
                    .map(share ->
                            new ScaledParty(party(scenario, share.party()), share.percent(), rounded(share.factor())))
                    .toList();
            return List.of(new PollStep(parties, poll.othersFactor() == null ? null : rounded(poll.othersFactor())));
        }
        return List.of(new PlainStep(step));
    }

    private static List<WordedStep> rules(Rules before, Rules after) {
        var steps = new ArrayList<WordedStep>();
        for (var rule : ChangedRule.values()) {
            boolean changed = switch (rule) {
                case QUORUM -> !before.quorum().equals(after.quorum());
                case SUPPORT -> before.support() != after.support();
                case SUPER_ROUNDING -> before.superRounding() != after.superRounding();
                case SUB_ROUNDING -> before.subRounding() != after.subRounding();
                case MAJORITY -> before.winnerTakesOne() != after.winnerTakesOne();
            };
            if (changed) {
                steps.add(new RuleStep(rule, after));
            }
        }
        return steps;
    }

    private static Text party(Election election, String id) {
        return election.parties().stream()
                .filter(party -> party.id().equals(id))
                .findAny()
                .orElseThrow()
                .label();
    }

    private static BigDecimal rounded(Fraction factor) {
        return new BigDecimal(factor.numerator()).divide(new BigDecimal(factor.denominator()), FACTOR_DIGITS);
    }
}
