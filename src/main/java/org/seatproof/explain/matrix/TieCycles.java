package org.seatproof.explain.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** Finds the ties of a subapportionment: cycles of transfers that leave the product of the prices as it is. */
final class TieCycles {
    private TieCycles() {}

    /** See {@link TransferNetwork#changesByLot()}. */
    static int[] changesByLot(TransferNetwork network) {
        int parties = network.parties;
        var changesByLot = new int[network.districts * parties];
        var search = CheapestRoutes.fromEveryParty(network);
        if (!search.sawEqualCosts) {
            return changesByLot;
        }
        var givers = new ArrayList<BitSet>();
        var takers = new ArrayList<BitSet>();
        // For each party, the parties to which it can pass a seat along cheapest routes.
        var reach = new BitSet[parties];
        Arrays.setAll(reach, party -> new BitSet());
        for (int district = 0; district < network.districts; district++) {
            var giving = new BitSet();
            var taking = new BitSet();
            for (int party = 0; party < parties; party++) {
                int cell = district * parties + party;
                giving.set(party, search.isTight(search.toParty[party], cell, false, search.toDistrict[district]));
                taking.set(party, search.isTight(search.toDistrict[district], cell, true, search.toParty[party]));
            }
            giving.stream().forEach(party -> reach[party].or(taking));
            givers.add(giving);
            takers.add(taking);
        }
        closeTransitively(reach);
        for (int district = 0; district < network.districts; district++) {
            var giving = givers.get(district);
            var taking = takers.get(district);
            var reached = new BitSet();
            for (int taker = taking.nextSetBit(0); taker >= 0; taker = taking.nextSetBit(taker + 1)) {
                reached.or(reach[taker]);
                changesByLot[district * parties + taker] = reach[taker].intersects(giving) ? 1 : 0;
            }
            reached.and(giving);
            for (int giver = reached.nextSetBit(0); giver >= 0; giver = reached.nextSetBit(giver + 1)) {
                changesByLot[district * parties + giver] = -1;
            }
        }
        return changesByLot;
    }

    private static void closeTransitively(BitSet[] reach) {
        for (int via = 0; via < reach.length; via++) {
            for (var from : reach) {
                if (from.get(via)) {
                    from.or(reach[via]);
                }
            }
        }
    }
}
