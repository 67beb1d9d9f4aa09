package org.seatproof.explain.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seatproof.apportion.Rounding;
import org.seatproof.explain.compare.Comparison.Alternative;
import org.seatproof.explain.compare.Comparison.FairShare;
import org.seatproof.explain.compare.Comparison.Method;
import org.seatproof.explain.matrix.DistrictAlone;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.SeatRange;

/** Applies the other methods to a result's votes. */
public final class OtherMethods {
    private final SeatMatrix matrix;
    private final Disproportionality disproportionality;
    private final List<Alternative> alternatives = new ArrayList<>();
    private final List<FairShare> fairShares = new ArrayList<>();

    private OtherMethods(SeatMatrix matrix) {
        this.matrix = matrix;
        disproportionality = new Disproportionality(matrix);
    }

    public static Comparison compare(SeatMatrix matrix) {
        var methods = new OtherMethods(matrix);
        methods.addPooled(Method.OFFICIAL, matrix::range);
        methods.byDistrict(
                Method.DISTRICT_SAINTE_LAGUE, district -> DistrictAlone.byDivisor(matrix, district, Rounding.STANDARD));
        methods.byDistrict(
                Method.DISTRICT_DHONDT, district -> DistrictAlone.byDivisor(matrix, district, Rounding.DOWN));
        methods.byDistrict(Method.DISTRICT_REMAINDERS, district -> DistrictAlone.byRemainders(matrix, district));
        methods.controlledRounding();
        return new Comparison(List.copyOf(methods.alternatives), List.copyOf(methods.fairShares));
    }

    /** Adds a method that keeps the parties' seats from the superapportionment. */
    private void addPooled(Method method, IntFunction<SeatRange> lists) {
        var seats = PossibleTotals.exactly(matrix.due());
        var measures = disproportionality.measure(matrix.result().size(), List.of(seats), lists);
        alternatives.add(new Alternative(method, seats, 0, measures, measures.seatless()));
    }

    private void byDistrict(Method method, IntFunction<DistrictAlone> apportion) {
        int parties = matrix.parties();
        var districts =
                IntStream.range(0, matrix.districts()).mapToObj(apportion).toList();
        var measures = disproportionality.measure(
                matrix.result().size(),
                PossibleTotals.outcomes(districts, parties),
                cell -> districts.get(cell / parties).range(cell % parties));
        alternatives.add(new Alternative(
                method,
                PossibleTotals.ranges(districts, parties),
                districts.stream().mapToInt(DistrictAlone::open).sum(),
                measures,
                measures.unrepresented()));
    }

    private void controlledRounding() {
        var official = new int[matrix.districts()][matrix.parties()];
        for (int cell : matrix.lists()) {
            official[cell / matrix.parties()][cell % matrix.parties()] = matrix.seats(cell);
        }
        var shares = ProportionalFitting.shares(matrix.votes(), matrix.magnitudes(), matrix.due(), matrix.steps())
                .orElse(null);
        if (shares == null) {
            return;
        }
        var controlled = ControlledRounding.seats(shares, matrix.magnitudes(), matrix.due(), official, matrix.steps());
        for (int cell : matrix.lists()) {
            int district = cell / matrix.parties();
            int party = cell % matrix.parties();
            if (matrix.isAdmitted(party)) {
                fairShares.add(fairShare(cell, shares[district][party], controlled[district][party]));
            }
        }
        addPooled(
                Method.CONTROLLED_ROUNDING,
                cell -> SeatRange.exactly(controlled[cell / matrix.parties()][cell % matrix.parties()]));
    }

    private FairShare fairShare(int cell, long parts, int controlled) {
        var share = BigDecimal.valueOf(parts, ProportionalFitting.DECIMALS);
        var rounded = share.setScale(0, RoundingMode.HALF_UP);
        var shown = share.setScale(2, RoundingMode.HALF_UP);
        while (shown.compareTo(share) != 0 && shown.subtract(rounded).abs().compareTo(new BigDecimal("0.5")) == 0) {
            shown = share.setScale(shown.scale() + 1, RoundingMode.HALF_UP);
        }
        return new FairShare(matrix.districtOf(cell), matrix.partyOf(cell), shown, rounded.intValueExact(), controlled);
    }
}
