package org.seatproof.explain.margin;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seatproof.explain.matrix.Table;
import org.seatproof.explain.matrix.Weights;

/** How the count goes, up to the subapportionment, for any number of votes that one list might have. */
final class Course {
    final int cell;
    final int district;
    final int party;

    private final Table table;
    private final Weights support;
    private final Function<BitSet, Ladder> ladders;
    private final long[] quorumTurns;
    private final BigInteger supportElsewhere;

    /**
     * What stays the same over a stretch of votes.
     *
     * @param sure the party's seats without a lot
     * @param tied whether a lot could give it one more
     * @param outcomes all parties' seats, for each way that a lot could go
     */
    record Phase(Stretch stretch, BitSet admitted, int sure, boolean tied, List<int[]> outcomes) {}

    Course(Table table, Weights support, Hurdles hurdles, Function<BitSet, Ladder> ladders, int cell) {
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
        var stretch = new Stretch(votes);
        stretch.reaches(1);
        var admitted = new BitSet();
        for (int other = 0; other < quorumTurns.length; other++) {
            admitted.set(other, stretch.reaches(quorumTurns[other]) == (other == party));
        }
        if (table.result().rules().winnerTakesOne()) {
            long strongest = strongestRival(admitted);
            stretch.reaches(strongest);
            stretch.reaches(strongest + 1);
        }
        return table.result().seatsGiven() ? given(stretch, admitted) : superapportion(stretch, admitted, guess);
    }

    private long strongestRival(BitSet admitted) {
        long most = 0;
        for (int other = admitted.nextSetBit(0); other >= 0; other = admitted.nextSetBit(other + 1)) {
            most = Math.max(most, other == party ? 0 : table.votes(table.cell(district, other)));
        }
        return most;
    }

    private Phase given(Stretch stretch, BitSet admitted) {
        var due = table.due();
        boolean stands = IntStream.range(0, due.length).allMatch(other -> due[other] == 0 || admitted.get(other));
        return new Phase(stretch, admitted, due[party], false, stands ? List.of(due) : List.of());
    }

    private Phase superapportion(Stretch stretch, BitSet admitted, int guess) {
        var ladder = ladders.apply(admitted);
        if (!admitted.get(party)) {
            return new Phase(stretch, admitted, 0, false, ladder.outcomes(0, false));
        }
        int seats = guess;
        while (seats > 0 && !climbs(stretch, ladder, seats, true)) {
            seats--;
        }
        while (climbs(stretch, ladder, seats + 1, true)) {
            seats++;
        }
        boolean tied = climbs(stretch, ladder, seats + 1, false);
        return new Phase(stretch, admitted, seats, tied, ladder.outcomes(seats, tied));
    }

    private boolean climbs(Stretch stretch, Ladder ladder, int seat, boolean surely) {
        var rung = ladder.rung(seat);
        return rung != null
                && stretch.reaches(
                        support.votesFor(district, (surely ? rung.sure() : rung.tied()).subtract(supportElsewhere)));
    }
}
