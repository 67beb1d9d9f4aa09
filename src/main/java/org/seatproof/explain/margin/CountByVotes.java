package org.seatproof.explain.margin;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.SupportWeights;

/** How the count goes, up to the subapportionment, for any number of votes that one list might have. */
final class CountByVotes {
    final int cell;
    final int district;
    final int party;

    private final SeatMatrix table;
    private final SupportWeights support;
    private final Function<BitSet, SeatThresholds> ladders;
    private final long[] quorumTurns;
    private final BigInteger supportElsewhere;

    /**
     * What stays the same over a stretch of votes.
     *
     * @param lastOfAdmitted the most votes with which the same parties take part
     * @param sure the party's seats without a lot
     * @param tied whether a lot could give it one more
     */
    record Phase(VoteRange stretch, BitSet admitted, long lastOfAdmitted, int sure, boolean tied) {}

    CountByVotes(
            SeatMatrix table,
            SupportWeights support,
            QuorumThresholds hurdles,
            Function<BitSet, SeatThresholds> ladders,
            int cell) {
        this.table = table;
        this.support = support;
        this.ladders = ladders;
        this.cell = cell;
        district = cell / table.parties();
        party = cell % table.parties();
        quorumTurns = hurdles.turns(cell);
        supportElsewhere = support.total(party).subtract(support.of(district, table.votes(cell)));
    }

    /** The votes from which the list's party reaches the quorum. */
    long quorumTurn() {
        return quorumTurns[party];
    }

    /** {@code guess} is where to start looking for the party's seats. */
    Phase at(long votes, int guess) {
        var stretch = new VoteRange(votes);
        stretch.reaches(1);
        var admitted = new BitSet();
        for (int other = 0; other < quorumTurns.length; other++) {
            admitted.set(other, stretch.reaches(quorumTurns[other]) == (other == party));
        }
        long lastOfAdmitted = stretch.last;
        if (table.result().rules().winnerTakesOne()) {
            long strongest = strongestRival(admitted);
            stretch.reaches(strongest);
            stretch.reaches(strongest + 1);
        }
        if (table.result().seatsGiven() || !admitted.get(party)) {
            int seats =
                    admitted.get(party) ? table.result().parties().get(party).seats() : 0;
            return new Phase(stretch, admitted, lastOfAdmitted, seats, false);
        }
        var ladder = ladders.apply(admitted);
        int seats = guess;
        while (seats > 0 && !climbs(stretch, ladder, seats, true)) {
            seats--;
        }
        while (climbs(stretch, ladder, seats + 1, true)) {
            seats++;
        }
        return new Phase(stretch, admitted, lastOfAdmitted, seats, climbs(stretch, ladder, seats + 1, false));
    }

    /** All parties' seats, for each way that a lot could go; empty if there are none. */
    List<int[]> outcomes(Phase phase) {
        if (!table.result().seatsGiven()) {
            return ladders.apply(phase.admitted).outcomes(phase.sure, phase.tied);
        }
        var due = table.due();
        for (int other = 0; other < due.length; other++) {
            if (due[other] > 0 && !phase.admitted.get(other)) {
                return List.of();
            }
        }
        return List.of(due);
    }

    /**
     * Whether no further votes can bring the list its {@code seat}-th seat while the same parties take part. That is so
     * where the rounding seats every list, and the district or a shrinking rival has too few seats for that.
     */
    boolean isCrowdedOut(Phase phase, int seat) {
        if (!table.result().rules().subRounding().seatsEveryone()) {
            return false;
        }
        var outcomes = outcomes(phase);
        int taken = seat;
        for (int other : phase.admitted.stream().filter(other -> other != party).toArray()) {
            taken += table.votes(table.cell(district, other)) > 0 ? 1 : 0;
            long lists = IntStream.range(0, table.districts())
                    .filter(anywhere -> table.votes(table.cell(anywhere, other)) > 0)
                    .count();
            if (!outcomes.isEmpty() && outcomes.stream().allMatch(due -> due[other] < lists)) {
                return true;
            }
        }
        return taken > table.magnitude(district);
    }

    private long strongestRival(BitSet admitted) {
        long most = 0;
        for (int other = admitted.nextSetBit(0); other >= 0; other = admitted.nextSetBit(other + 1)) {
            most = Math.max(most, other == party ? 0 : table.votes(table.cell(district, other)));
        }
        return most;
    }

    private boolean climbs(VoteRange stretch, SeatThresholds ladder, int seat, boolean surely) {
        var rung = ladder.rung(seat);
        return rung != null
                && stretch.reaches(
                        support.votesFor(district, (surely ? rung.sure() : rung.tied()).subtract(supportElsewhere)));
    }
}
