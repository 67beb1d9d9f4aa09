package org.seatproof.explain.margin;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.seatproof.explain.margin.CountByVotes.UpperCount;
import org.seatproof.explain.margin.Margins.ListChange;
import org.seatproof.explain.margin.Margins.PartyChange;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.SeatRange;
import org.seatproof.explain.matrix.Steps;
import org.seatproof.explain.matrix.TransferNetwork;

/** The subapportionments of changed elections, each reached in a few moves from a similar one. */
final class Recounts {
    private static final int MOST_CACHED = 100;

    private final SeatMatrix matrix;
    private final IdentityHashMap<int[], TransferNetwork> cache = new IdentityHashMap<>();
    private TransferNetwork latest;

    Recounts(SeatMatrix matrix) {
        this.matrix = matrix;
        // Balancing reads any open tie in one of its ways.
        latest = new TransferNetwork(matrix, matrix.seats(), matrix.least());
        latest.balance(matrix.due(), new ArrayList<>());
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

    /** The lists whose seats differ from the official ones once the list in this cell has these votes. */
    List<ListChange> listChanges(List<TransferNetwork> prepared, int cell, long votes) {
        var seats = new ArrayList<int[]>();
        var byLot = new ArrayList<int[]>();
        for (var network : prepared) {
            network.setVotes(cell, votes);
            seats.add(network.seats());
            byLot.add(network.changesByLot());
        }
        var changes = new ArrayList<ListChange>();
        for (int other = 0; !seats.isEmpty() && other < seats.get(0).length; other++) {
            int least = Integer.MAX_VALUE;
            int most = 0;
            for (int way = 0; way < seats.size(); way++) {
                least = Math.min(least, seats.get(way)[other] + Math.min(0, byLot.get(way)[other]));
                most = Math.max(most, seats.get(way)[other] + Math.max(0, byLot.get(way)[other]));
            }
            var before = matrix.range(other);
            if (least != before.least() || most != before.most()) {
                changes.add(new ListChange(
                        matrix.districtOf(other), matrix.partyOf(other), before, new SeatRange(least, most)));
            }
        }
        matrix.steps()
                .take((long) Steps.PRINTED * changes.size()
                        + 2L * prepared.size() * matrix.districts() * matrix.parties());
        return List.copyOf(changes);
    }

    /** The parties whose seats differ from the official ones under some of these ways that a lot could go. */
    List<PartyChange> partyChanges(List<int[]> outcomes) {
        var changes = new ArrayList<PartyChange>();
        var due = matrix.due();
        for (int party = 0; party < due.length && !outcomes.isEmpty(); party++) {
            var after = SeatRange.exactly(outcomes.get(0)[party]);
            for (int[] outcome : outcomes) {
                after = after.or(SeatRange.exactly(outcome[party]));
            }
            if (!after.equals(SeatRange.exactly(due[party]))) {
                changes.add(new PartyChange(matrix.party(party), due[party], after));
            }
        }
        return List.copyOf(changes);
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
