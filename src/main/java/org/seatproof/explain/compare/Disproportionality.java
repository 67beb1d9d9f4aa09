package org.seatproof.explain.compare;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.seatproof.count.PartySupport;
import org.seatproof.election.Rules.Support;
import org.seatproof.explain.compare.Measures.Span;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.SeatRange;

/** Measures how far seats are from the votes. Each figure is the exact one, rounded half up. */
final class Disproportionality {
    private final SeatMatrix matrix;

    /** Never rounded, whatever the law does for the superapportionment. */
    private final PartySupport voters;

    private final BigInteger allSupport;

    /** The distances between each party's shares of seats and of support, at their least and most. */
    private record Gaps(List<BigInteger> least, List<BigInteger> most) {}

    Disproportionality(SeatMatrix matrix) {
        this.matrix = matrix;
        voters = matrix.result().rules().support() == Support.ROUNDED
                ? new PartySupport(matrix.votes(), matrix.magnitudes(), Support.EXACT)
                : matrix.support();
        // Where party seats are given, every list's support can round to nothing.
        allSupport = matrix.support().scaledSum().max(BigInteger.ONE);
    }

    PartySupport voters() {
        return voters;
    }

    /**
     * @param size all seats
     * @param outcomes the parties' seats, for each way that lots can fall
     * @param lists each cell's seats
     */
    Measures measure(int size, List<List<SeatRange>> outcomes, IntFunction<SeatRange> lists) {
        var whole = allSupport.multiply(BigInteger.valueOf(size));
        var gaps = outcomes.stream().map(seats -> gaps(size, seats)).toList();
        var totals = IntStream.range(0, matrix.parties())
                .mapToObj(party -> outcomes.stream()
                        .map(seats -> seats.get(party))
                        .reduce(SeatRange::or)
                        .orElseThrow())
                .toList();
        return new Measures(
                gaps.stream()
                        .map(each -> new Span(gallagher(each.least, whole), gallagher(each.most, whole)))
                        .reduce(Span::or)
                        .orElseThrow(),
                gaps.stream()
                        .map(each -> new Span(loosemoreHanby(each.least, whole), loosemoreHanby(each.most, whole)))
                        .reduce(Span::or)
                        .orElseThrow(),
                withoutSeat(lists),
                withoutSeat(cell -> totals.get(cell % totals.size())));
    }

    /** In parts of all support × all seats. */
    private Gaps gaps(int size, List<SeatRange> seats) {
        var gaps = new Gaps(new ArrayList<>(), new ArrayList<>());
        for (int party = 0; party < seats.size(); party++) {
            var share = matrix.support().scaledTotal(party).multiply(BigInteger.valueOf(size));
            var low = allSupport
                    .multiply(BigInteger.valueOf(seats.get(party).least()))
                    .subtract(share);
            var high = allSupport
                    .multiply(BigInteger.valueOf(seats.get(party).most()))
                    .subtract(share);
            gaps.least.add(
                    low.signum() != high.signum() ? BigInteger.ZERO : low.abs().min(high.abs()));
            gaps.most.add(low.abs().max(high.abs()));
        }
        return gaps;
    }

    /** The root of half the sum of the squared gaps. */
    private static BigDecimal gallagher(List<BigInteger> gaps, BigInteger whole) {
        var squares = gaps.stream().map(gap -> gap.pow(2)).reduce(BigInteger.ZERO, BigInteger::add);
        // Twice the index in hundredths of a point, cut off: one more, halved, is the index rounded.
        var doubled = squares.multiply(BigInteger.valueOf(200_000_000))
                .divide(whole.pow(2))
                .sqrt();
        return new BigDecimal(doubled.add(BigInteger.ONE).shiftRight(1), 2);
    }

    /** Half the sum of the gaps. */
    private static BigDecimal loosemoreHanby(List<BigInteger> gaps, BigInteger whole) {
        return percent(gaps.stream().reduce(BigInteger.ZERO, BigInteger::add), whole.shiftLeft(1), 2);
    }

    /** The voters of the cells that have no seat: if all tied ones win theirs, and if none does. */
    private Span withoutSeat(IntFunction<SeatRange> seats) {
        return new Span(
                votersOf(cell -> seats.apply(cell).most() == 0),
                votersOf(cell -> seats.apply(cell).least() == 0));
    }

    /** The share of all voters who chose these lists, with as many decimals as keep it from looking like none. */
    private BigDecimal votersOf(IntPredicate lists) {
        var part = BigInteger.ZERO;
        for (int district = 0; district < matrix.districts(); district++) {
            long votes = 0;
            for (int cell = matrix.cell(district, 0); cell < matrix.cell(district + 1, 0); cell++) {
                votes += lists.test(cell) ? matrix.votes(cell) : 0;
            }
            part = part.add(voters.scaledOfList(district, votes));
        }
        var share = percent(part, voters.scaledSum(), 1);
        while (share.signum() < part.signum()) {
            share = percent(part, voters.scaledSum(), share.scale() + 1);
        }
        return share;
    }

    private static BigDecimal percent(BigInteger part, BigInteger whole, int decimals) {
        return new BigDecimal(part).movePointRight(2).divide(new BigDecimal(whole), decimals, RoundingMode.HALF_UP);
    }
}
