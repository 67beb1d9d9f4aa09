package org.seatproof.explain.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** Finds the ties of a subapportionment: circles of transfers that cost exactly nothing. */
final class TieCycles {
    private TieCycles() {}

    static int[] leeway(TransferNetwork network) {
        int parties = network.parties;
        var leeway = new int[network.districts * parties];
        var search = CheapestRoutes.fromEveryParty(network);
        if (!search.metEquals) {
            return leeway;
        }
        var givers = new ArrayList<BitSet>();
        var takers = new ArrayList<BitSet>();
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
        close(reach);
        for (int district = 0; district < network.districts; district++) {
            var giving = givers.get(district);
            var taking = takers.get(district);
            var reached = new BitSet();
            for (int taker = taking.nextSetBit(0); taker >= 0; taker = taking.nextSetBit(taker + 1)) {
                reached.or(reach[taker]);
                leeway[district * parties + taker] = reach[taker].intersects(giving) ? 1 : 0;
            }
            reached.and(giving);
            for (int giver = reached.nextSetBit(0); giver >= 0; giver = reached.nextSetBit(giver + 1)) {
                leeway[district * parties + giver] = -1;
            }
        }
        return leeway;
    }

    private static void close(BitSet[] reach) {
        for (int via = 0; via < reach.length; via++) {
            for (var from : reach) {
                if (from.get(via)) {
                    from.or(reach[via]);
                }
            }
        }
    }
}
