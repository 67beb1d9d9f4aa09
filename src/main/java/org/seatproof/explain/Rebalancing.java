package org.seatproof.explain;

import java.util.List;

/**
 * What the admitted lists would get if every district rounded alone, and the transfers that lead from there to the
 * official seats.
 *
 * @param alone one for each list of an admitted party
 * @param balances one for each admitted party
 * @param chains together exactly the difference; each starts at a party with too many seats and ends at one with too
 *     few. None is a circle: seats exchanged at no cost are tied within their districts, and read the official way.
 * @param tiedAlone the districts in which rounding alone ends in a tie, which is then read the way nearest to the
 *     official seats
 */
public record Rebalancing(
        List<ListSeats> alone,
        List<Balance> balances,
        List<TransferChain> chains,
        List<SurprisingPair> surprises,
        List<String> tiedAlone) {

    /** A list's seats. */
    public record ListSeats(String district, String party, int seats) {}

    /** A party's seats if every district rounded alone, and those that the superapportionment gives it. */
    public record Balance(String party, int alone, int due) {}

    /**
     * Two admitted lists of one district, of which {@code favoured} has fewer votes and more seats.
     *
     * @param chains those in which {@code favoured} gains or {@code passedOver} loses a seat in this district
     */
    public record SurprisingPair(String district, String favoured, String passedOver, List<TransferChain> chains) {}
}
