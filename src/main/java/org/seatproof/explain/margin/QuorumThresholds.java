package org.seatproof.explain.margin;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.count.Hurdle;
import org.seatproof.count.PartySupport;
import org.seatproof.count.QuorumRule;
import org.seatproof.explain.matrix.SeatMatrix;

/**
 * Who reaches the quorum as one list's votes change. More votes can only let its own party in and only push others
 * out, so each party's admission changes at a single threshold.
 */
final class QuorumThresholds {
    private final SeatMatrix matrix;
    private final PartySupport totalBase;

    /** Null where the rules have no such hurdle, or one of 0%. */
    private final @Nullable Amounts total;

    /** One for each district; empty where the rules have no such hurdle, or one of 0%. */
    private final List<Amounts> districts = new ArrayList<>();

    /** For each party, the number of districts in which it reaches the district quorum. */
    private final int[] districtsReached;

    /** The parties' amounts against one hurdle: their votes in a district, or their totals. */
    private static final class Amounts {
        private final Hurdle hurdle;
        private final BigInteger sum;

        /** The least amount that passes where all others have nothing. */
        private final BigInteger least;

        /** For each party, by how much the sum must grow to leave it short; not positive if it is short already. */
        private final BigInteger[] slack;

        Amounts(BigDecimal percent, BigInteger[] amounts, BigInteger least) {
            this.least = least;
            hurdle = Hurdle.ofPercent(percent);
            sum = Arrays.stream(amounts).reduce(BigInteger.ZERO, BigInteger::add);
            slack = new BigInteger[amounts.length];
            for (int party = 0; party < slack.length; party++) {
                var firstShort = amounts[party].compareTo(least) < 0
                        ? BigInteger.ZERO
                        : hurdle.greatestWhole(amounts[party]).add(BigInteger.ONE);
                slack[party] = firstShort.subtract(sum);
            }
        }

        boolean passes(int party) {
            return slack[party].signum() > 0;
        }

        /** What a party needs in place of its {@code own} amount; null if no amount will do. */
        @Nullable
        BigInteger needed(BigInteger own) {
            return hurdle.leastPartBeside(sum.subtract(own)).map(least::max).orElse(null);
        }
    }

    QuorumThresholds(SeatMatrix matrix) {
        this.matrix = matrix;
        var quorum = matrix.result().rules().quorum();
        totalBase = QuorumRule.totalBase(quorum, matrix.votes(), matrix.support());
        var amounts = new BigInteger[matrix.parties()];
        Arrays.setAll(amounts, totalBase::scaledTotal);
        var inTotal = quorum.total();
        total = inTotal == null || inTotal.signum() == 0 ? null : new Amounts(inTotal, amounts, BigInteger.ZERO);
        districtsReached = new int[matrix.parties()];
        var inDistrict = quorum.district();
        for (int district = 0;
                inDistrict != null && inDistrict.signum() > 0 && district < matrix.districts();
                district++) {
            for (int party = 0; party < amounts.length; party++) {
                amounts[party] = BigInteger.valueOf(matrix.votes(matrix.cell(district, party)));
            }
            districts.add(new Amounts(inDistrict, amounts, BigInteger.ONE));
            for (int party = 0; party < amounts.length; party++) {
                districtsReached[party] += districts.get(district).passes(party) ? 1 : 0;
            }
        }
    }

    /** For the list's own party, the votes from which it takes part; for each other, those from which it does not. */
    long[] forList(int cell) {
        var thresholds = new long[matrix.parties()];
        Arrays.setAll(thresholds, party -> threshold(cell, party));
        return thresholds;
    }

    /** The verdict can only change where one of the two hurdles does, so the rule is asked at just those votes. */
    private long threshold(int cell, int party) {
        boolean own = party == cell % matrix.parties();
        long inDistrict = districtThreshold(cell, party, own);
        long inTotal = totalThreshold(cell, party, own);
        for (long votes : new long[] {0, Math.min(inDistrict, inTotal), Math.max(inDistrict, inTotal)}) {
            if (matrix.admits(party, (votes >= inDistrict) == own, (votes >= inTotal) == own) == own) {
                return votes;
            }
        }
        return VoteRange.NEVER;
    }

    private long districtThreshold(int cell, int party, boolean own) {
        var here = districts.isEmpty() ? null : districts.get(cell / matrix.parties());
        if (here == null || districtsReached[party] > (here.passes(party) ? 1 : 0)) {
            return own ? 0 : VoteRange.NEVER;
        }
        var votes = BigInteger.valueOf(matrix.votes(cell));
        var threshold = own ? here.needed(votes) : votes.add(here.slack[party]);
        return threshold == null ? VoteRange.NEVER : VoteRange.asVotes(threshold);
    }

    private long totalThreshold(int cell, int party, boolean own) {
        if (total == null) {
            return own ? 0 : VoteRange.NEVER;
        }
        int district = cell / matrix.parties();
        var ofList = totalBase.scaledOfList(district, matrix.votes(cell));
        if (!own) {
            return VoteRange.votesFor(totalBase, district, ofList.add(total.slack[party]));
        }
        var ofParty = totalBase.scaledTotal(party);
        var needed = total.needed(ofParty);
        return needed == null
                ? VoteRange.NEVER
                : VoteRange.votesFor(totalBase, district, ofList.add(needed).subtract(ofParty));
    }
}
