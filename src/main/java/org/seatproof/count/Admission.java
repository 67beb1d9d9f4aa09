package org.seatproof.count;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Rules;

/** The quorum: which parties take part. Reaching a hurdle exactly passes it. */
public final class Admission {
    private Admission() {}

    /** By party, given {@link Support#of every party's support}. */
    public static boolean[] of(long[][] votes, List<Fraction> support, Rules.Quorum quorum) {
        int parties = support.size();
        var hurdles = new ArrayList<boolean[]>();
        if (quorum.district() != null) {
            hurdles.add(inSomeDistrict(votes, parties, quorum.district()));
        }
        if (quorum.total() != null) {
            var base = quorum.base() == Rules.Quorum.Base.VOTES
                    ? Support.of(votes, new int[votes.length], parties, Rules.Support.VOTES)
                    : support;
            hurdles.add(inTotal(base, quorum.total()));
        }
        int needed = quorum.require() == Rules.Quorum.Require.ALL ? hurdles.size() : Math.min(1, hurdles.size());
        var admitted = new boolean[parties];
        for (int party = 0; party < parties; party++) {
            int passed = 0;
            for (var hurdle : hurdles) {
                passed += hurdle[party] ? 1 : 0;
            }
            admitted[party] = passed >= needed;
        }
        return admitted;
    }

    private static boolean[] inSomeDistrict(long[][] votes, int parties, BigDecimal percent) {
        var passes = new boolean[parties];
        for (var district : votes) {
            var all = BigDecimal.ZERO;
            for (long count : district) {
                all = all.add(BigDecimal.valueOf(count));
            }
            var hurdle = all.multiply(percent).movePointLeft(2).setScale(0, RoundingMode.CEILING);
            for (int party = 0; all.signum() > 0 && party < parties; party++) {
                passes[party] |= BigDecimal.valueOf(district[party]).compareTo(hurdle) >= 0;
            }
        }
        return passes;
    }

    private static boolean[] inTotal(List<Fraction> base, BigDecimal percent) {
        var all = Fraction.ZERO;
        for (var part : base) {
            all = all.plus(part);
        }
        var hurdle = all.times(Fraction.of(percent.movePointLeft(2)));
        var passes = new boolean[base.size()];
        for (int party = 0; party < passes.length; party++) {
            passes[party] = base.get(party).compareTo(hurdle) >= 0;
        }
        return passes;
    }
}
