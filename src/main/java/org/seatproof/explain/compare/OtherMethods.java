package org.seatproof.explain.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.seatproof.apportion.Rounding;
import org.seatproof.explain.compare.Comparison.Alternative;
import org.seatproof.explain.compare.Comparison.FairShare;
import org.seatproof.explain.compare.Comparison.Method;
import org.seatproof.explain.matrix.DistrictAlone;
import org.seatproof.explain.matrix.SeatMatrix;

/** Applies the other methods to a result's votes. */
public final class OtherMethods {
    private final SeatMatrix matrix;
    private final Disproportionality measures;
    private final List<Alternative> alternatives = new ArrayList<>();
    private final List<FairShare> fairShares = new ArrayList<>();

    private OtherMethods(SeatMatrix matrix) {
        this.matrix = matrix;
        measures = new Disproportionality(matrix);
    }

    public static Comparison compare(SeatMatrix matrix) {
        var methods = new OtherMethods(matrix);
        methods.official();
        methods.byDistrict(
                Method.DISTRICT_SAINTE_LAGUE, district -> DistrictAlone.byDivisor(matrix, district, Rounding.STANDARD));
        methods.byDistrict(
                Method.DISTRICT_DHONDT, district -> DistrictAlone.byDivisor(matrix, district, Rounding.DOWN));
        methods.byDistrict(Method.DISTRICT_REMAINDERS, district -> DistrictAlone.byRemainders(matrix, district));
        methods.controlledRounding();
        return new Comparison(List.copyOf(methods.alternatives), List.copyOf(methods.fairShares));
    }

    private void official() {
        var seated = new BitSet();
        for (int cell : matrix.lists()) {
            seated.set(cell, matrix.seats(cell) > 0 || matrix.awaitsLot(cell));
        }
        add(Method.OFFICIAL, matrix.due(), 0, seated);
    }

    private void byDistrict(Method method, IntFunction<DistrictAlone> apportion) {
        var seats = new int[matrix.parties()];
        var seated = new BitSet();
        int open = 0;
        for (int district = 0; district < matrix.districts(); district++) {
            var share = apportion.apply(district);
            open += share.open();
            for (int party = 0; party < seats.length; party++) {
                seats[party] += share.seats(party);
                seated.set(matrix.cell(district, party), share.seats(party) > 0 || share.isTied(party));
            }
        }
        add(method, seats, open, seated);
    }

    private void controlledRounding() {
        var official = new int[matrix.districts()][matrix.parties()];
        for (int cell : matrix.lists()) {
            official[cell / matrix.parties()][cell % matrix.parties()] = matrix.seats(cell);
        }
        var shares = ProportionalFitting.shares(matrix.votes(), matrix.magnitudes(), matrix.due())
                .orElse(null);
        if (shares == null) {
            return;
        }
        var controlled = ControlledRounding.seats(shares, matrix.magnitudes(), matrix.due(), official);
        var seated = new BitSet();
        for (int cell : matrix.lists()) {
            int district = cell / matrix.parties();
            int party = cell % matrix.parties();
            seated.set(cell, controlled[district][party] > 0);
            if (matrix.isAdmitted(party)) {
                fairShares.add(fairShare(cell, shares[district][party], controlled[district][party]));
            }
        }
        add(Method.CONTROLLED_ROUNDING, matrix.due(), 0, seated);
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

    /** {@code seated} has the lists that win a seat, or may by lot. */
    private void add(Method method, int[] seats, int open, BitSet seated) {
        boolean pooled = method == Method.OFFICIAL || method == Method.CONTROLLED_ROUNDING;
        var unrepresented = measures.voters(cell -> !seated.get(cell));
        alternatives.add(new Alternative(
                method,
                Arrays.stream(seats).boxed().toList(),
                open,
                measures.gallagher(seats),
                measures.loosemoreHanby(seats),
                unrepresented,
                pooled ? measures.voters(cell -> seats[cell % seats.length] == 0) : unrepresented));
    }
}
