package org.seatproof.explain.margin;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.seatproof.explain.margin.CountByVotes.Phase;
import org.seatproof.explain.margin.Margins.Change;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.TransferNetwork;

/** The subapportionments of changed elections, each reached in a few moves from a like one. */
final class Recounts {
    private static final int MOST_KEPT = 100;

    private final SeatMatrix table;
    private final IdentityHashMap<int[], TransferNetwork> kept = new IdentityHashMap<>();
    private TransferNetwork latest;

    Recounts(SeatMatrix table) {
        this.table = table;
        latest = table.network();
    }

    /**
     * One network for each way that a lot could go, with the phase's totals and bounds but the list's votes not yet
     * changed (1 stands in for none). Empty unless every way has an apportionment.
     */
    List<TransferNetwork> prepare(CountByVotes course, Phase phase) {
        int cell = course.cell;
        var networks = new ArrayList<TransferNetwork>();
        for (int[] due : course.outcomes(phase)) {
            var network = new TransferNetwork(near(phase, due));
            if (table.votes(cell) == 0) {
                network.revote(cell, 1);
            }
            // A waiver holds only as long as the majority condition cannot.
            boolean waivers = !table.result().waived().isEmpty();
            if (!move(network, cell, phase, due, false) && !(waivers && move(network, cell, phase, due, true))) {
                return List.of();
            }
            networks.add(network);
        }
        return networks;
    }

    private boolean move(TransferNetwork network, int cell, Phase phase, int[] due, boolean waiving) {
        long votes = phase.stretch().votes;
        return network.moveTo(due, table.least(phase.admitted(), due, cell, votes, waiving))
                && (votes > 0 || network.revote(cell, 0));
    }

    /** The lists whose seats differ from the official ones whatever the lots, once the list has these votes. */
    List<Change> changes(List<TransferNetwork> prepared, int cell, long votes) {
        var seats = new ArrayList<int[]>();
        var leeways = new ArrayList<int[]>();
        for (var network : prepared) {
            network.revote(cell, votes);
            seats.add(network.seats());
            leeways.add(network.leeway());
        }
        var changes = new ArrayList<Change>();
        var first = seats.isEmpty() ? new int[0] : seats.get(0);
        for (int list = 0; list < first.length; list++) {
            int change = first[list] - table.seats(list);
            for (int lot = 0; change != 0 && lot < seats.size(); lot++) {
                int other = seats.get(lot)[list] - table.seats(list);
                change = certain(certain(change, other), other + leeways.get(lot)[list]);
            }
            if (change != 0) {
                changes.add(new Change(table.districtOf(list), table.partyOf(list), change));
            }
        }
        return List.copyOf(changes);
    }

    /** What two possible changes have in common. */
    private static int certain(int one, int other) {
        return one > 0 ? Math.max(0, Math.min(one, other)) : Math.min(0, Math.max(one, other));
    }

    /** A party's lists pass through the same phases. A network that fell short of one is still a fit start. */
    private TransferNetwork near(Phase phase, int[] due) {
        var network = kept.get(due);
        if (network == null) {
            network = new TransferNetwork(latest);
            network.moveTo(due, table.least(phase.admitted(), due, SeatMatrix.NO_CELL, 0, true));
            if (kept.size() < MOST_KEPT) {
                kept.put(due, network);
            }
        }
        latest = network;
        return network;
    }
}
