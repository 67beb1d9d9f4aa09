package org.seatproof.explain.compare;

import java.math.BigDecimal;

/**
 * How far an apportionment is from the votes. The indices compare shares of seats with shares of support, in percentage
 * points, to two decimals.
 *
 * @param unrepresented per cent of the voters, to one decimal or as many as show that it is not 0, whose list has no seat in their district
 * @param seatless the same for those whose party has no seat at all
 */
public record Measures(Span gallagher, Span loosemoreHanby, Span unrepresented, Span seatless) {

    /** A figure lies between these two however lots fall. They are equal where no lot has a say. */
    public record Span(BigDecimal low, BigDecimal high) {
        Span or(Span other) {
            return new Span(low.min(other.low), high.max(other.high));
        }
    }
}
