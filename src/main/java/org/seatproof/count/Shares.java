package org.seatproof.count;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.election.Result.Tie;

/** The seats of the districts or of the parties: given outright, or found by one divisor and any lots. */
final class Shares {
    final int[] seats;
    final @Nullable Tie[] ties;

    @Nullable
    Divisor divisor;

    @Nullable
    DivisorRange range;

    private int open;

    Shares(int[] seats) {
        this.seats = seats;
        ties = new Tie[seats.length];
    }

    Shares(Allocation allocation, int count) {
        this(new int[count]);
        for (int index = 0; index < count; index++) {
            seats[index] = allocation.seats(index);
            ties[index] = allocation.isTied(index) ? Tie.OPEN : null;
        }
        divisor = allocation.divisor().orElse(null);
        range = divisor == null ? null : allocation.range();
        open = allocation.openSeats();
    }

    boolean awaitsLot() {
        return open > 0;
    }

    /** Applies the lots of the magnitudes or of the superapportionment, and asks for those that are still needed. */
    void draw(Lots lots, Lots.Step step, Findings findings) {
        boolean ofParties = step == Lots.Step.PARTIES;
        var where = ofParties ? "the superapportionment" : "the apportionment of seats to districts";
        for (var lot : lots.in(step)) {
            int winner = ofParties ? lot.party() : lot.district();
            var name = ofParties ? findings.parties(List.of(winner)) : findings.districts(List.of(winner));
            if (ties[winner] == null) {
                lots.refuse(lot, name + " is not tied in " + where);
            } else if (ties[winner] == Tie.LOST) {
                lots.refuse(lot, name + " cannot win a lot: earlier lots give out every tied seat in " + where);
            } else {
                award(winner);
            }
        }
        if (awaitsLot()) {
            var tied = IntStream.range(0, ties.length)
                    .filter(index -> ties[index] == Tie.OPEN)
                    .boxed()
                    .toList();
            var first = ofParties ? findings.party(tied.get(0)) : findings.district(tied.get(0));
            findings.warn(
                    List.of(ofParties ? "parties" : "districts", first),
                    (ofParties ? findings.parties(tied) : findings.districts(tied)) + " are tied for "
                            + Words.seats(open) + " in " + where,
                    Lots.howToRecord((ofParties ? "party: " : "district: ") + Words.yaml(first)));
        }
    }

    private void award(int winner) {
        seats[winner]++;
        ties[winner] = Tie.WON;
        open--;
        for (int index = 0; open == 0 && index < ties.length; index++) {
            if (ties[index] == Tie.OPEN) {
                ties[index] = Tie.LOST;
            }
        }
    }
}
