package org.seatproof.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;

/** Works out each party's support and whether it reaches the quorum, from the lists' votes. */
final class Eligibility {
    private static final Ratio NOTHING = Ratio.of(0, 1);

    private Eligibility() {}

    static void check(Result result, List<String> faults) {
        var quorum = result.rules().quorum();
        var support = sums(result, result.rules().support());
        var hurdles = new ArrayList<Set<String>>();
        if (quorum.district() != null) {
            hurdles.add(reachedInADistrict(result, quorum.district()));
        }
        if (quorum.total() != null) {
            var base = quorum.base() == Rules.Quorum.Base.VOTES ? sums(result, Rules.Support.VOTES) : support;
            hurdles.add(reached(base, quorum.total()));
        }
        for (var party : result.parties()) {
            if (support.getOrDefault(party.id(), NOTHING).versus(Ratio.of(party.support())) != 0) {
                faults.add(Proof.name(party) + ": the support " + party.support() + " does not follow from the votes");
            }
            int passed = 0;
            for (var hurdle : hurdles) {
                passed += hurdle.contains(party.id()) ? 1 : 0;
            }
            boolean eligible = passed == hurdles.size() || (passed > 0 && quorum.require() == Rules.Quorum.Require.ANY);
            if (eligible != party.eligible()) {
                faults.add(Proof.name(party) + (eligible ? " reaches" : " misses")
                        + " the quorum, but is marked otherwise");
            }
        }
    }

    /** By party, all over one denominator: the least common multiple of the magnitudes. */
    private static Map<String, Ratio> sums(Result result, Rules.Support rule) {
        var magnitudes = new HashMap<String, BigInteger>();
        var common = BigInteger.ONE;
        for (var district : result.districts()) {
            var seats = BigInteger.valueOf(rule == Rules.Support.VOTES ? 1 : district.seats());
            if (seats.signum() > 0) {
                magnitudes.put(district.id(), seats);
                common = common.multiply(seats.divide(seats.gcd(common)));
            }
        }
        var sums = new HashMap<String, Ratio>();
        for (var party : result.parties()) {
            sums.put(party.id(), new Ratio(BigInteger.ZERO, common));
        }
        for (var cell : result.cells()) {
            var seats = magnitudes.get(cell.district());
            if (seats != null) {
                var votes = BigInteger.valueOf(cell.votes());
                var share = rule == Rules.Support.ROUNDED
                        ? votes.add(votes).add(seats).divide(seats.add(seats)).multiply(common)
                        : votes.multiply(common.divide(seats));
                sums.merge(cell.party(), new Ratio(share, common), Ratio::plus);
            }
        }
        return sums;
    }

    private static Set<String> reachedInADistrict(Result result, BigDecimal percent) {
        var byDistrict = new HashMap<String, Map<String, Ratio>>();
        for (var cell : result.cells()) {
            byDistrict
                    .computeIfAbsent(cell.district(), id -> new HashMap<>())
                    .put(cell.party(), Ratio.of(cell.votes(), 1));
        }
        var reached = new HashSet<String>();
        for (var votes : byDistrict.values()) {
            if (!votes.values().stream().allMatch(Ratio::isZero)) {
                // A party without a list has no votes, which is enough for a quorum of 0%.
                result.parties().forEach(party -> votes.putIfAbsent(party.id(), NOTHING));
                reached.addAll(reached(votes, percent));
            }
        }
        return reached;
    }

    /** The parties whose part is at least so many per cent of all parts. */
    private static Set<String> reached(Map<String, Ratio> parts, BigDecimal percent) {
        var whole = parts.values().stream().reduce(Ratio::plus).orElse(NOTHING);
        var hurdle = new BigDecimal(whole.above()).multiply(percent);
        var reached = new HashSet<String>();
        parts.forEach((party, part) -> {
            // The parts and the whole have the same denominator.
            if (new BigDecimal(part.above()).scaleByPowerOfTen(2).compareTo(hurdle) >= 0) {
                reached.add(party);
            }
        });
        return reached;
    }
}
