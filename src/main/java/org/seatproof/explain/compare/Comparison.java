package org.seatproof.explain.compare;

import java.math.BigDecimal;
import java.util.List;
import org.seatproof.explain.matrix.SeatRange;

/**
 * What other methods make of the same votes. None of it is the official result.
 *
 * @param alternatives the official result first; a method that has no answer here is left out
 * @param fairShares one for each list that takes part; empty if fitting has no solution
 */
public record Comparison(List<Alternative> alternatives, List<FairShare> fairShares) {

    /** A way to turn the votes into seats. */
    public enum Method {
        OFFICIAL,
        DISTRICT_SAINTE_LAGUE,
        DISTRICT_DHONDT,
        DISTRICT_REMAINDERS,
        CONTROLLED_ROUNDING
    }

    /**
     * One method's seats.
     *
     * @param seats for each party, in the result's order
     * @param open the seats that this method leaves to a lot
     * @param withoutEffect per cent of the voters whose vote counted towards no seat: under the district methods those
     *     whose list won none, otherwise those whose party won none
     */
    public record Alternative(
            Method method, List<SeatRange> seats, int open, Measures measures, Measures.Span withoutEffect) {}

    /**
     * A list's share by iterative proportional fitting.
     *
     * @param share with two decimals, or as many more as it takes to show the way to {@code rounded}
     * @param rounded to the nearest whole number, on its own
     * @param controlled by controlled rounding
     */
    public record FairShare(String district, String party, BigDecimal share, int rounded, int controlled) {}
}
