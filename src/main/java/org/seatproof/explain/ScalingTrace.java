package org.seatproof.explain;

import java.math.BigDecimal;
import java.util.List;

/**
 * A real run of the search for the divisors: alternating scaling, then tie-and-transfer for whatever that leaves.
 *
 * @param districts the ids of those that take part
 * @param parties the ids of those that take part
 * @param transfers what sets the party totals right after the last pass; empty if scaling got there
 */
public record ScalingTrace(
        List<String> districts, List<String> parties, List<Pass> passes, List<TransferChain> transfers) {

    /** Whose divisors a pass sets. */
    public enum Side {
        DISTRICTS,
        PARTIES
    }

    /**
     * One pass, which makes one side's totals right and may upset the other's.
     *
     * @param divisors of the fitted side, in its order, to about four significant digits
     * @param off for the other side, in its order: the seats that each has too many, or too few if negative
     */
    public record Pass(Side fitted, List<BigDecimal> divisors, List<Integer> off) {}
}
