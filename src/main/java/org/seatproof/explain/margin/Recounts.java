package org.seatproof.explain.margin;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.seatproof.explain.margin.CountByVotes.UpperCount;
import org.seatproof.explain.margin.Margins.Change;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.TransferNetwork;

/** The subapportionments of changed elections, each reached in a few moves from a similar one. */
final class Recounts {
    private static final int MOST_CACHED = 100;

    private final SeatMatrix matrix;
    private final IdentityHashMap<int[], TransferNetwork> cache = new IdentityHashMap<>();
    private TransferNetwork latest;

    Recounts(SeatMatrix matrix) {
        this.matrix = matrix;
        latest = matrix.network();
    }

    /**
     * One network for each way that a lot could go, with the count's party seats and guarantees but the list's votes not yet
     * changed (1 stands in for none). Empty unless every way has an apportionment.
     */
    List<TransferNetwork> prepare(CountByVotes list, UpperCount count) {
        int cell = list.cell;
        var networks = new ArrayList<TransferNetwork>();
        for (int[] due : list.outcomes(count)) {
            var network = new TransferNetwork(startFor(count, due));
            if (matrix.votes(cell) == 0) {
                network.setVotes(cell, 1);
            }
            // A waiver holds only as long as the majority condition cannot.
            boolean waivers = !matrix.result().waived().isEmpty();
            if (!move(network, cell, count, due, false) && !(waivers && move(network, cell, count, due, true))) {
                return List.of();
            }
            networks.add(network);
        }
        return networks;
    }

    private boolean move(TransferNetwork network, int cell, UpperCount count, int[] due, boolean waiving) {
        long votes = count.range().votes;
        return network.moveTo(due, matrix.least(count.admitted(), due, cell, votes, waiving))
                && (votes > 0 || network.setVotes(cell, 0));
    }

    /** The lists whose seats differ from the official ones whatever the lots, once the list has these votes. */
    List<Change> changes(List<TransferNetwork> prepared, int cell, long votes) {
        var seats = new ArrayList<int[]>();
        var byLot = new ArrayList<int[]>();
        for (var network : prepared) {
            network.setVotes(cell, votes);
            seats.add(network.seats());
            byLot.add(network.changesByLot());
        }
        var changes = new ArrayList<Change>();
        var first = seats.isEmpty() ? new int[0] : seats.get(0);
        for (int other = 0; other < first.length; other++) {
            int change = first[other] - matrix.seats(other);
            for (int lot = 0; change != 0 && lot < seats.size(); lot++) {
                int drawn = seats.get(lot)[other] - matrix.seats(other);
                change = certain(certain(change, drawn), drawn + byLot.get(lot)[other]);
            }
            if (change != 0) {
                changes.add(new Change(matrix.districtOf(other), matrix.partyOf(other), change));
            }
        }
        return List.copyOf(changes);
    }

    /** What two possible changes have in common. */
    private static int certain(int one, int other) {
        return one > 0 ? Math.max(0, Math.min(one, other)) : Math.min(0, Math.max(one, other));
    }

    /**
     * A network to start from. A party's lists all lead to the same party seats, so one is kept for each such array. If
     * it could not reach these seats it is still a valid subapportionment, and the caller's own move reports the failure.
     */
    private TransferNetwork startFor(UpperCount count, int[] due) {
        var network = cache.get(due);
        if (network == null) {
            network = new TransferNetwork(latest);
            network.moveTo(due, matrix.least(count.admitted(), due, SeatMatrix.NO_CELL, 0, true));
            if (cache.size() < MOST_CACHED) {
                cache.put(due, network);
            }
        }
        latest = network;
        return network;
    }
}
