package org.seatproof.explain.certain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.seatproof.apportion.FastExactNumber;
import org.seatproof.apportion.Rounding;
import org.seatproof.apportion.RoundingPoints;
import org.seatproof.count.PartySupport;
import org.seatproof.explain.certain.VoteSplits.Need;
import org.seatproof.explain.matrix.Steps;

/**
 * Whether the outstanding votes let a party's rivals keep it from a seat.
 *
 * <p>A party's claim to its n-th seat is its support ÷ the n-th rounding point, and the seats go to the highest claims.
 * So of H seats it can miss its n-th exactly if its rivals can have H − n + 1 claims that are at least as high. Each
 * further claim costs a rival some support, and the question is whether the outstanding votes can pay for enough.
 */
final class RivalClaims {
    /** With more rivals than this that can gain a claim, the estimate has the last word. */
    private static final int MOST_CONTENDERS = 50;

    private final PartySupport support;
    private final BigInteger[] mostSupport;
    private final VoteSplits splits;
    private final Steps steps;
    private final RoundingPoints points;
    private final boolean seatsEveryone;
    private final int size;
    private final int party;
    private final int[] rivals;

    /** The most support that all rivals can gain together. */
    private final BigInteger budget;

    /**
     * A rival that can gain a claim.
     *
     * @param held the claims that are high enough already
     * @param most how many more it has if it gets every vote that it can
     * @param firstCost the support that it lacks for the next
     */
    private record Rival(int party, int held, int most, BigInteger firstCost) {}

    /** The party must have some support. */
    RivalClaims(
            PartySupport support,
            BigInteger[] mostSupport,
            VoteSplits splits,
            Steps steps,
            Rounding rounding,
            int size,
            int party,
            int[] rivals) {
        this.support = support;
        this.mostSupport = mostSupport;
        this.splits = splits;
        this.steps = steps;
        this.size = size;
        this.party = party;
        this.rivals = rivals;
        points = new RoundingPoints(rounding);
        seatsEveryone = rounding.seatsEveryone();
        var all = new BitSet();
        for (int rival : rivals) {
            all.set(rival);
        }
        budget = splits.mostGain(all);
    }

    /** The contest for the party's {@code seat}-th seat, which must not be one that the rounding gives to everyone. */
    SeatContest against(int seat) {
        return new SeatContest(seat);
    }

    /** The rivals' attempt on one seat. */
    final class SeatContest {
        private final FastExactNumber claim;

        /** The cheapest first. */
        private final List<Rival> contenders = new ArrayList<>();

        /** The claims that the rivals still need. */
        private int lacking;

        private SeatContest(int seat) {
            steps.take(100L * Steps.OBJECT * rivals.length);
            claim = FastExactNumber.of(support.scaledTotal(party)).over(points.at(seat));
            lacking = size - seat + 1;
            for (int rival : rivals) {
                var now = support.scaledTotal(rival);
                int held = claimsWith(now);
                int most = claimsWith(mostSupport[rival]) - held;
                lacking = Math.max(0, lacking - held);
                if (most > 0) {
                    contenders.add(
                            new Rival(rival, held, most, supportFor(held + 1).subtract(now)));
                }
            }
            contenders.sort(Comparator.comparing(Rival::firstCost));
        }

        /** A quick test: false only if the rivals cannot win. */
        boolean passesEstimate() {
            return mayAfford(0, lacking, budget);
        }

        /** Whether some split of the votes wins it for the rivals. True also if the search meets a limit. */
        boolean mayBeWon() {
            if (contenders.size() > MOST_CONTENDERS) {
                return passesEstimate();
            }
            splits.resetTries();
            return search(0, lacking, budget, new ArrayList<>());
        }

        /** Tries each number of claims for the contender {@code next}, beside the needs of those before it. */
        private boolean search(int next, int claims, BigInteger left, List<Need> needs) {
            if (!mayAfford(next, claims, left)) {
                return false;
            }
            if (claims == 0) {
                return splits.mayMeet(needs);
            }
            var rival = contenders.get(next);
            int fewest = Math.max(1, claims - mostFrom(next + 1));
            for (int own = fewest; own <= Math.min(claims, rival.most); own++) {
                var cost = supportFor(rival.held + own).subtract(support.scaledTotal(rival.party));
                needs.add(new Need(rival.party, cost));
                boolean won = splits.isOutOfTries() || search(next + 1, claims - own, left.subtract(cost), needs);
                needs.remove(needs.size() - 1);
                if (won) {
                    return true;
                }
            }
            return search(next + 1, claims, left, needs);
        }

        /**
         * Compares what is left with a lower bound on the cost of these claims. Rounding points lie at least 1 apart, so
         * each claim after a rival's first costs at least {@link #claim}. A first cost is rounded up, hence 1 less.
         */
        private boolean mayAfford(int next, int claims, BigInteger left) {
            steps.take((long) Steps.OBJECT * (contenders.size() + 50));
            if (mostFrom(next) < claims) {
                return false;
            }
            var laterCost = claim.floor();
            var least = BigInteger.ZERO;
            int rest = claims;
            for (var rival : contenders.subList(next, contenders.size())) {
                if (rest > 0 && rival.firstCost.subtract(BigInteger.ONE).compareTo(laterCost) <= 0) {
                    least = least.add(rival.firstCost).subtract(BigInteger.ONE);
                    rest--;
                }
            }
            if (rest > 0) {
                least = least.add(claim.times(FastExactNumber.of(rest)).floor());
            }
            return least.compareTo(left) <= 0;
        }

        private int mostFrom(int next) {
            return contenders.subList(next, contenders.size()).stream()
                    .mapToInt(Rival::most)
                    .sum();
        }

        /** How many of a rival's claims are high enough with this support. */
        private int claimsWith(BigInteger amount) {
            if (amount.signum() == 0) {
                return 0;
            }
            var highestPoint = FastExactNumber.of(amount).over(claim);
            int reached = seatsEveryone ? 1 : 0;
            for (int missed = size + 1; missed - reached > 1; ) {
                int seat = (reached + missed) >>> 1;
                if (points.at(seat).compareWith(highestPoint) <= 0) {
                    reached = seat;
                } else {
                    missed = seat;
                }
            }
            return reached;
        }

        /** The least support with which a rival has this many claims that are high enough. */
        private BigInteger supportFor(int claims) {
            return claims == 1 && seatsEveryone
                    ? BigInteger.ONE
                    : claim.times(points.at(claims)).ceiling();
        }
    }
}
