package org.seatproof.explain.compare;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.seatproof.count.PartySupport;
import org.seatproof.election.Rules.Support;
import org.seatproof.explain.matrix.SeatMatrix;

/** How far seats are from the votes, in per cent. Each figure is the exact one, rounded half up. */
final class Disproportionality {
    private final SeatMatrix matrix;
    private final PartySupport support;

    /** Never rounded, whatever the law does for the superapportionment. */
    private final PartySupport voters;

    private final BigInteger allSupport;
    private final BigInteger size;

    Disproportionality(SeatMatrix matrix) {
        this.matrix = matrix;
        var counting = matrix.result().rules().support();
        support = matrix.support();
        voters = counting == Support.ROUNDED
                ? new PartySupport(matrix.votes(), matrix.magnitudes(), Support.EXACT)
                : support;
        // Where party seats are given, every list's support can round to nothing.
        allSupport = sum(support).max(BigInteger.ONE);
        size = BigInteger.valueOf(matrix.result().size());
    }

    /** The root of half the sum of the squared gaps between shares of seats and of support. */
    BigDecimal gallagher(int[] seats) {
        var squares = BigInteger.ZERO;
        for (int party = 0; party < seats.length; party++) {
            squares = squares.add(gap(party, seats[party]).pow(2));
        }
        // Twice the index in hundredths of a point, cut off: one more, halved, is the index rounded.
        var doubled = squares.multiply(BigInteger.valueOf(200_000_000))
                .divide(whole().pow(2))
                .sqrt();
        return new BigDecimal(doubled.add(BigInteger.ONE).shiftRight(1), 2);
    }

    /** Half the sum of the gaps. */
    BigDecimal loosemoreHanby(int[] seats) {
        var gaps = BigInteger.ZERO;
        for (int party = 0; party < seats.length; party++) {
            gaps = gaps.add(gap(party, seats[party]).abs());
        }
        return percent(gaps, whole().shiftLeft(1), 2);
    }

    /** The share of all voters who chose these lists. */
    BigDecimal voters(IntPredicate lists) {
        var part = BigInteger.ZERO;
        for (int district = 0; district < matrix.districts(); district++) {
            long votes = 0;
            for (int cell = matrix.cell(district, 0); cell < matrix.cell(district + 1, 0); cell++) {
                votes += lists.test(cell) ? matrix.votes(cell) : 0;
            }
            part = part.add(voters.scaledOfList(district, votes));
        }
        return percent(part, sum(voters), 1);
    }

    /** In parts of {@link #whole()}. */
    private BigInteger gap(int party, int seats) {
        return BigInteger.valueOf(seats)
                .multiply(allSupport)
                .subtract(support.scaledTotal(party).multiply(size));
    }

    private BigInteger whole() {
        return allSupport.multiply(size);
    }

    private BigInteger sum(PartySupport amounts) {
        return IntStream.range(0, matrix.parties())
                .mapToObj(amounts::scaledTotal)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BigDecimal percent(BigInteger part, BigInteger whole, int decimals) {
        return new BigDecimal(part).movePointRight(2).divide(new BigDecimal(whole), decimals, RoundingMode.HALF_UP);
    }
}
