package org.seatproof.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Rules;

/** The rules in force, with any preset spelled out. */
public record RulesJson(
        Rules.Support support,
        RoundingJson rounding,
        QuorumJson quorum,
        boolean winnerTakesOne,
        Rules.CandidateTies candidateTies,
        Rules.@Nullable Preset preset) {

    public record RoundingJson(@JsonProperty("super") Rounding upper, Rounding sub) {}

    public record QuorumJson(
            @Nullable Percentage district,
            @Nullable Percentage total,
            Rules.Quorum.Require require,
            Rules.Quorum.Base base) {}

    public static RulesJson of(Rules rules) {
        var quorum = rules.quorum();
        return new RulesJson(
                rules.support(),
                new RoundingJson(rules.superRounding(), rules.subRounding()),
                new QuorumJson(
                        Percentage.of(quorum.district()),
                        Percentage.of(quorum.total()),
                        quorum.require(),
                        quorum.base()),
                rules.winnerTakesOne(),
                rules.candidateTies(),
                rules.preset());
    }

    public Rules toRules() {
        return new Rules(
                support,
                rounding.upper(),
                rounding.sub(),
                new Rules.Quorum(
                        quorum.district() == null ? null : quorum.district().percent(),
                        quorum.total() == null ? null : quorum.total().percent(),
                        quorum.require(),
                        quorum.base()),
                winnerTakesOne,
                candidateTies,
                preset);
    }
}
