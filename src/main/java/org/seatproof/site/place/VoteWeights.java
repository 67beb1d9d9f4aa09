package org.seatproof.site.place;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Party;
import org.seatproof.election.Rules;
import org.seatproof.site.figure.Figure;

/**
 * Party votes that can be added up across districts. Where a voter has a vote for each seat, they are divided by the
 * district's seats, so that every voter counts the same.
 */
record VoteWeights(Map<String, Fraction> byParty) {

    static VoteWeights of(Map<String, Long> votes, int seats, Rules rules) {
        var perVoter = Fraction.of(rules.support() == Rules.Support.VOTES ? 1 : Math.max(1, seats));
        var weights = new HashMap<String, Fraction>();
        votes.forEach((party, count) -> weights.put(party, Fraction.of(count).over(perVoter)));
        return new VoteWeights(weights);
    }

    static VoteWeights sum(List<VoteWeights> parts) {
        var sum = new HashMap<String, Fraction>();
        parts.forEach(part -> part.byParty.forEach((party, weight) -> sum.merge(party, weight, Fraction::plus)));
        return new VoteWeights(sum);
    }

    boolean anyVote() {
        return byParty.values().stream().anyMatch(weight -> weight.signum() > 0);
    }

    /** Of these parties together, in per cent. */
    BigDecimal share(List<String> parties) {
        return Figure.percent(
                parties.stream()
                        .map(party -> byParty.getOrDefault(party, Fraction.ZERO))
                        .reduce(Fraction.ZERO, Fraction::plus),
                byParty.values().stream().reduce(Fraction.ZERO, Fraction::plus));
    }

    /** The parties here that none of these later ones continues. */
    List<String> without(List<Party> later) {
        var continued =
                later.stream().flatMap(party -> party.previousIds().stream()).collect(Collectors.toSet());
        return byParty.keySet().stream()
                .filter(party -> !continued.contains(party))
                .toList();
    }
}
