package org.seatproof.explain.margin;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Rules.Quorum;
import org.seatproof.election.Rules.Support;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.SupportWeights;

/**
 * Who reaches the quorum as one list's votes change. More votes can only let its own party in and only push others
 * out, so each party has a single turning point.
 */
final class QuorumThresholds {
    private static final long NEVER = Long.MAX_VALUE;

    private final SeatMatrix matrix;
    private final boolean needsBoth;
    private final SupportWeights base;
    private final @Nullable Fraction districtShare;
    private final @Nullable Share total;
    private final List<Share> districts = new ArrayList<>();

    /** For each party, the districts in which it reaches the district quorum. */
    private final int[] reached;

    /** One hurdle over one set of amounts. */
    private static final class Share {
        private final Fraction share;
        private final BigInteger sum;

        /** The least amount that passes where all others have nothing. */
        private final BigInteger least;

        /** For each party, by how much the sum must grow to leave it short. */
        private final BigInteger[] room;

        Share(Fraction share, BigInteger[] amounts, BigInteger least) {
            this.share = share;
            this.least = least;
            sum = Arrays.stream(amounts).reduce(BigInteger.ZERO, BigInteger::add);
            room = new BigInteger[amounts.length];
            for (int party = 0; party < room.length; party++) {
                var mostBorne = amounts[party].multiply(share.denominator()).divide(share.numerator());
                var firstShort = amounts[party].compareTo(least) < 0 ? BigInteger.ZERO : mostBorne.add(BigInteger.ONE);
                room[party] = firstShort.subtract(sum);
            }
        }

        boolean passes(int party) {
            return room[party].signum() > 0;
        }

        /** The least that a party needs beside what the others have; null if no amount will do. */
        @Nullable
        BigInteger needed(BigInteger own) {
            var others = sum.subtract(own);
            var rest = share.denominator().subtract(share.numerator());
            if (others.signum() == 0 || rest.signum() <= 0) {
                return others.signum() == 0 ? least : null;
            }
            return others.multiply(share.numerator())
                    .subtract(BigInteger.ONE)
                    .divide(rest)
                    .add(BigInteger.ONE);
        }
    }

    QuorumThresholds(SeatMatrix matrix, SupportWeights support) {
        this.matrix = matrix;
        var quorum = matrix.result().rules().quorum();
        needsBoth = quorum.require() == Quorum.Require.ALL;
        base = quorum.base() == Quorum.Base.SUPPORT ? support : new SupportWeights(matrix, Support.VOTES);
        districtShare = share(quorum, quorum.district());
        var totalShare = share(quorum, quorum.total());
        var amounts = new BigInteger[matrix.parties()];
        Arrays.setAll(amounts, base::total);
        total = totalShare == null ? null : new Share(totalShare, amounts, BigInteger.ZERO);
        reached = new int[matrix.parties()];
        for (int district = 0; districtShare != null && district < matrix.districts(); district++) {
            for (int party = 0; party < amounts.length; party++) {
                amounts[party] = BigInteger.valueOf(matrix.votes(matrix.cell(district, party)));
            }
            districts.add(new Share(districtShare, amounts, BigInteger.ONE));
            for (int party = 0; party < amounts.length; party++) {
                reached[party] += districts.get(district).passes(party) ? 1 : 0;
            }
        }
    }

    /** Null for a hurdle that stops nobody: one of 0%, or one beside it where either is enough. */
    private static @Nullable Fraction share(Quorum quorum, @Nullable BigDecimal percent) {
        boolean bypassed =
                quorum.require() == Quorum.Require.ANY && (isZero(quorum.district()) || isZero(quorum.total()));
        return percent == null || bypassed || isZero(percent) ? null : Fraction.of(percent.movePointLeft(2));
    }

    private static boolean isZero(@Nullable BigDecimal percent) {
        return percent != null && percent.signum() == 0;
    }

    /** For the list's own party, the votes from which it takes part; for each other, those from which it does not. */
    long[] forList(int cell) {
        int own = cell % matrix.parties();
        var turns = new long[matrix.parties()];
        for (int party = 0; party < turns.length; party++) {
            if (districtShare == null && total == null) {
                turns[party] = party == own ? 0 : NEVER;
            } else if (districtShare == null || total == null) {
                turns[party] = total == null ? districtTurn(cell, party) : totalTurn(total, cell, party);
            } else {
                long first = districtTurn(cell, party);
                long second = totalTurn(total, cell, party);
                turns[party] = needsBoth == (party == own) ? Math.max(first, second) : Math.min(first, second);
            }
        }
        return turns;
    }

    private long districtTurn(int cell, int party) {
        var here = districts.get(cell / matrix.parties());
        boolean own = party == cell % matrix.parties();
        if (reached[party] > (here.passes(party) ? 1 : 0)) {
            return own ? 0 : NEVER;
        }
        var votes = BigInteger.valueOf(matrix.votes(cell));
        var turn = own ? here.needed(votes) : votes.add(here.room[party]);
        return turn == null ? NEVER : SupportWeights.asVotes(turn);
    }

    private long totalTurn(Share hurdle, int cell, int party) {
        int district = cell / matrix.parties();
        var amount = base.of(district, matrix.votes(cell));
        if (party != cell % matrix.parties()) {
            return base.votesFor(district, amount.add(hurdle.room[party]));
        }
        var needed = hurdle.needed(base.total(party));
        return needed == null
                ? NEVER
                : base.votesFor(district, amount.add(needed).subtract(base.total(party)));
    }
}
