package org.seatproof.explain.compare;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Rules;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.SeatRange;
import org.seatproof.proof.ProvedResult;

/**
 * A whole apportionment by the measures that a study applies to its calculated and its actual seats alike.
 *
 * @param size all its seats
 * @param leastInversions the competing lists that have more seats than one with more votes in their district
 * @param mostInversions more than that only if lots may add some
 * @param votersPerPartySeat by party, to the nearest whole number; null for one without seats
 * @param votersPerDistrictSeat the same by district
 */
public record Proportionality(
        int size,
        Measures measures,
        int leastInversions,
        int mostInversions,
        List<@Nullable Long> votersPerPartySeat,
        List<@Nullable Long> votersPerDistrictSeat) {

    /** Of a result whose lists have seats. */
    public static Proportionality ofCalculated(ProvedResult proved) {
        var matrix = new SeatMatrix(proved);
        return of(proved, matrix, matrix.due(), matrix.magnitudes(), matrix::range);
    }

    /** Of the actual seats that its election states, of which there must be some, against the same votes. */
    public static Proportionality ofActual(ProvedResult proved) {
        var matrix = new SeatMatrix(proved);
        var seats = new int[matrix.districts() * matrix.parties()];
        var byParty = new int[matrix.parties()];
        var byDistrict = new int[matrix.districts()];
        for (int cell : matrix.lists()) {
            var lists = proved.election().districts().get(cell / byParty.length).lists();
            seats[cell] = Objects.requireNonNullElse(
                    Objects.requireNonNull(lists.get(matrix.partyOf(cell))).actual(), 0);
            byParty[cell % byParty.length] += seats[cell];
            byDistrict[cell / byParty.length] += seats[cell];
        }
        return of(proved, matrix, byParty, byDistrict, cell -> SeatRange.exactly(seats[cell]));
    }

    private static Proportionality of(
            ProvedResult proved, SeatMatrix matrix, int[] byParty, int[] byDistrict, IntFunction<SeatRange> lists) {
        var disproportionality = new Disproportionality(matrix);
        int size = IntStream.of(byParty).sum();
        var ofParties = new ArrayList<@Nullable Long>();
        for (int party = 0; party < byParty.length; party++) {
            ofParties.add(perSeat(disproportionality.voters().of(party), byParty[party]));
        }
        var ofDistricts = new ArrayList<@Nullable Long>();
        var votes = matrix.votes();
        for (int district = 0; district < byDistrict.length; district++) {
            int perVoter = matrix.result().rules().support() == Rules.Support.VOTES ? 1 : matrix.magnitude(district);
            var all = Arrays.stream(votes[district]).mapToObj(Fraction::of).reduce(Fraction.ZERO, Fraction::plus);
            ofDistricts.add(perVoter == 0 ? null : perSeat(all.over(Fraction.of(perVoter)), byDistrict[district]));
        }
        return new Proportionality(
                size,
                disproportionality.measure(size, List.of(PossibleTotals.exactly(byParty)), lists),
                inversions(proved, matrix, lists, SeatRange::least, SeatRange::most),
                inversions(proved, matrix, lists, SeatRange::most, SeatRange::least),
                ofParties,
                ofDistricts);
    }

    private static int inversions(
            ProvedResult proved,
            SeatMatrix matrix,
            IntFunction<SeatRange> lists,
            ToIntFunction<SeatRange> ofWeaker,
            ToIntFunction<SeatRange> ofStronger) {
        var parties = proved.election().parties();
        return (int) IntStream.of(matrix.lists())
                .filter(cell -> ofWeaker.applyAsInt(lists.apply(cell)) > 0
                        && parties.get(cell % parties.size()).competes())
                .filter(cell -> IntStream.range(0, parties.size())
                        .filter(party -> parties.get(party).competes())
                        .map(party -> matrix.cell(cell / parties.size(), party))
                        .anyMatch(other -> matrix.votes(other) > matrix.votes(cell)
                                && ofStronger.applyAsInt(lists.apply(other)) < ofWeaker.applyAsInt(lists.apply(cell))))
                .count();
    }

    private static @Nullable Long perSeat(Fraction voters, int seats) {
        return seats == 0
                ? null
                : voters.over(Fraction.of(seats))
                        .rounded(0, RoundingMode.HALF_UP)
                        .longValue();
    }
}
