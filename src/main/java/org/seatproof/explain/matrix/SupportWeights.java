package org.seatproof.explain.matrix;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.FastExactNumber;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Rules.Support;

/**
 * What each list adds to its party's total under one way of counting, and the way back from a total to the votes that
 * it takes. Everything is scaled by one factor, so as to stay in whole numbers.
 */
public final class SupportWeights {
    private final SeatMatrix matrix;
    private final Support counting;
    private final BigInteger[] perVote;
    private final BigInteger[] totals;
    private final BigInteger sum;

    public SupportWeights(SeatMatrix matrix, Support counting) {
        this.matrix = matrix;
        this.counting = counting;
        var common = BigInteger.ONE;
        for (int magnitude : matrix.magnitudes()) {
            var next = BigInteger.valueOf(Math.max(1, magnitude));
            common = common.multiply(next.divide(common.gcd(next)));
        }
        perVote = new BigInteger[matrix.districts()];
        for (int district = 0; district < perVote.length; district++) {
            perVote[district] = common.divide(BigInteger.valueOf(Math.max(1, matrix.magnitude(district))));
        }
        totals = new BigInteger[matrix.parties()];
        Arrays.fill(totals, BigInteger.ZERO);
        for (int cell : matrix.lists()) {
            int party = cell % totals.length;
            totals[party] = totals[party].add(of(cell / totals.length, matrix.votes(cell)));
        }
        sum = Arrays.stream(totals).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public BigInteger sum() {
        return sum;
    }

    public BigInteger total(int party) {
        return totals[party];
    }

    /** The totals of the other admitted parties that have any, and null for the rest. */
    public @Nullable FastExactNumber[] rivals(int party, BitSet admitted) {
        var rivals = new FastExactNumber[totals.length];
        for (int other = admitted.nextSetBit(0); other >= 0; other = admitted.nextSetBit(other + 1)) {
            if (other != party && totals[other].signum() > 0) {
                rivals[other] = FastExactNumber.of(new Fraction(totals[other], BigInteger.ONE));
            }
        }
        return rivals;
    }

    /** What a list with these votes adds. */
    public BigInteger of(int district, long votes) {
        int magnitude = matrix.magnitude(district);
        if (counting == Support.VOTES) {
            return BigInteger.valueOf(votes);
        }
        if (magnitude == 0) {
            return BigInteger.ZERO;
        }
        return counting == Support.ROUNDED
                ? BigInteger.valueOf((2 * votes + magnitude) / (2L * magnitude))
                : BigInteger.valueOf(votes).multiply(perVote[district]);
    }

    /** The fewest votes with which a list adds at least {@code amount}. */
    public long votesFor(int district, BigInteger amount) {
        int magnitude = matrix.magnitude(district);
        if (counting == Support.VOTES || amount.signum() <= 0) {
            return asVotes(amount);
        }
        if (magnitude == 0) {
            return Long.MAX_VALUE;
        }
        return asVotes(
                counting == Support.ROUNDED
                        ? amount.multiply(BigInteger.valueOf(magnitude)).subtract(BigInteger.valueOf(magnitude / 2))
                        : amount.subtract(BigInteger.ONE)
                                .divide(perVote[district])
                                .add(BigInteger.ONE));
    }

    /** A number of votes as a long; one that no list can reach stays out of reach. */
    public static long asVotes(BigInteger votes) {
        return votes.signum() < 0 ? 0 : votes.bitLength() > 62 ? Long.MAX_VALUE : votes.longValue();
    }
}
