package org.seatproof.explain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/**
 * A real run of the search for the divisors: alternating scaling, then tie-and-transfer for whatever that leaves.
 *
 * @param districts the ids of those that take part
 * @param parties the ids of those that take part
 * @param transfers what sets the party totals right after the last pass; empty if scaling got there
 * @param exchanges what leads from there to the seats as a lot has settled them, if the run arrived at others
 */
public record ScalingTrace(
        List<String> districts,
        List<String> parties,
        List<Pass> passes,
        List<TransferChain> transfers,
        List<TransferChain> exchanges) {

    /** Whose divisors a pass sets. */
    public enum Side {
        DISTRICTS,
        PARTIES
    }

    /**
     * One pass, which makes one side's totals right and may upset the other's. Its cells are numbered from 0, district by
     * district, over the districts and parties that take part.
     *
     * @param divisors of the fitted side, in its order, to about four significant digits
     * @param off for the other side, in its order: the seats that each has too many, or too few if negative
     * @param seats of each cell
     * @param tied the cells whose quotient lies exactly on a rounding point, and could be rounded the other way
     * @param raised the cells that have their seat only by the majority condition
     */
    public record Pass(
            Side fitted,
            List<BigDecimal> divisors,
            List<Integer> off,
            List<Integer> seats,
            Set<Integer> tied,
            Set<Integer> raised) {}
}
