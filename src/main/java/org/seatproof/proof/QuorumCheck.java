package org.seatproof.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;

/** A party that competes takes part if it is exempt, or reaches one hurdle or all of them, as the rules say. */
final class QuorumCheck {
    private QuorumCheck() {}

    static void check(Election election, ResultMatrix matrix, List<String> faults) {
        var quorum = matrix.result().rules().quorum();
        var parties = matrix.result().parties();
        Function<Result.PartyResult, Fraction> part = quorum.base() == Rules.Quorum.Base.VOTES
                ? party -> SupportCheck.support(matrix, party, Rules.Support.VOTES)
                : Result.PartyResult::support;
        var whole = parties.stream().map(part).reduce(Fraction.ZERO, Fraction::plus);

        for (var stated : election.parties()) {
            var party = matrix.party(stated.id());
            var reached = new ArrayList<Boolean>();
            if (quorum.district() != null) {
                reached.add(reachesInADistrict(matrix, party, quorum.district()));
            }
            if (quorum.total() != null) {
                reached.add(reaches(part.apply(party), whole, quorum.total()));
            }
            boolean passes = !reached.contains(false)
                    || (quorum.require() == Rules.Quorum.Require.ANY && reached.contains(true));
            boolean takesPart = stated.competes() && (stated.exempt() || passes);
            if (takesPart != party.eligible()) {
                faults.add(Names.of(party) + (takesPart ? " takes part" : " takes no part")
                        + " under the quorum, but is marked otherwise");
            }
        }
    }

    private static boolean reachesInADistrict(ResultMatrix matrix, Result.PartyResult party, BigDecimal percent) {
        return matrix.result().districts().stream().anyMatch(district -> {
            var all = matrix.votes(district);
            return all.signum() > 0 && reaches(matrix.votes(district, party), all, percent);
        });
    }

    private static boolean reaches(Fraction part, Fraction whole, BigDecimal percent) {
        return part.times(Fraction.of(100)).compareTo(whole.times(Fraction.of(percent))) >= 0;
    }
}
