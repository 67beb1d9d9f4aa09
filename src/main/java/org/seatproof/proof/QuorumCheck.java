package org.seatproof.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
                ? party -> votes(matrix.lists(party))
                : Result.PartyResult::support;
        var whole = parties.stream().map(part).reduce(Fraction.ZERO, Fraction::plus);

        var inADistrict = quorum.district() == null ? Set.<String>of() : reachingInADistrict(matrix, quorum.district());
        for (int index = 0; index < parties.size(); index++) {
            var stated = election.parties().get(index);
            var party = parties.get(index);
            var reached = new ArrayList<Boolean>();
            if (quorum.district() != null) {
                reached.add(inADistrict.contains(party.id()));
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

    private static Set<String> reachingInADistrict(ResultMatrix matrix, BigDecimal percent) {
        var parties = new HashSet<String>();
        for (var district : matrix.result().districts()) {
            var all = votes(matrix.lists(district));
            if (all.signum() > 0 && percent.signum() == 0) {
                // Even a party without a list has 0%.
                matrix.result().parties().forEach(party -> parties.add(party.id()));
            }
            for (var list : matrix.lists(district)) {
                if (all.signum() > 0 && reaches(Fraction.of(list.votes()), all, percent)) {
                    parties.add(list.party());
                }
            }
        }
        return parties;
    }

    private static Fraction votes(List<Result.Cell> lists) {
        return lists.stream().map(list -> Fraction.of(list.votes())).reduce(Fraction.ZERO, Fraction::plus);
    }

    private static boolean reaches(Fraction part, Fraction whole, BigDecimal percent) {
        return part.times(Fraction.of(100)).compareTo(whole.times(Fraction.of(percent))) >= 0;
    }
}
