package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.count.finding.LotFinding.LotFault;
import org.seatproof.election.Election;
import org.seatproof.election.Result.Tie;

/**
 * The seats of the districts or of the parties: given outright, or found by one divisor and any lots. The arrays are
 * never changed.
 *
 * @param openSeats how many seats await a lot
 */
@SuppressWarnings("ArrayRecordComponent")
record SeatShares(
        int[] seats,
        @Nullable Tie[] ties,
        int openSeats,
        @Nullable Divisor divisor,
        @Nullable DivisorRange range) {

    static SeatShares given(int[] seats) {
        return new SeatShares(seats, new Tie[seats.length], 0, null, null);
    }

    static SeatShares of(Allocation allocation, int count) {
        var seats = new int[count];
        @Nullable Tie[] ties = new Tie[count];
        for (int index = 0; index < count; index++) {
            seats[index] = allocation.seats(index);
            ties[index] = allocation.isTied(index) ? Tie.OPEN : null;
        }
        var divisor = allocation.divisor().orElse(null);
        return new SeatShares(
                seats, ties, allocation.openSeats(), divisor, divisor == null ? null : allocation.range());
    }

    boolean awaitsLot() {
        return openSeats > 0;
    }

    SeatShares withDivisor(Divisor other) {
        return new SeatShares(seats, ties, openSeats, other, range);
    }

    /** Applies the election's lots among the districts or among the parties, and warns of a tie that remains. */
    Step<SeatShares> afterLots(Election election, RecordedLot.Among among) {
        boolean parties = among == RecordedLot.Among.PARTIES;
        var shares = this;
        var errors = new ArrayList<CountFinding>();
        for (var lot : RecordedLot.among(election, among)) {
            int winner = parties ? lot.party() : lot.district();
            if (shares.ties[winner] == Tie.OPEN) {
                shares = shares.withWinner(winner);
            } else {
                errors.add(lot.invalid(ties[winner] == null ? LotFault.NOT_TIED : LotFault.NO_SEAT_LEFT));
            }
        }
        if (!shares.awaitsLot()) {
            return Step.of(shares, List.of(), errors);
        }
        var tie = parties
                ? new LotFinding.TiedParties(Ids.parties(election, shares.tied()), shares.openSeats)
                : new LotFinding.TiedDistricts(Ids.districts(election, shares.tied()), shares.openSeats);
        return Step.of(shares, List.of(tie), errors);
    }

    private List<Integer> tied() {
        return IntStream.range(0, ties.length)
                .filter(index -> ties[index] == Tie.OPEN)
                .boxed()
                .toList();
    }

    private SeatShares withWinner(int winner) {
        var newSeats = seats.clone();
        @Nullable Tie[] newTies = ties.clone();
        if (openSeats == 1) {
            tied().forEach(index -> newTies[index] = Tie.LOST);
        }
        newSeats[winner]++;
        newTies[winner] = Tie.WON;
        return new SeatShares(newSeats, newTies, openSeats - 1, divisor, range);
    }
}
