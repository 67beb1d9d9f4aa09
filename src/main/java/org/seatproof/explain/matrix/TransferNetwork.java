package org.seatproof.explain.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.FastExactNumber;

/**
 * Seats that can be moved while they stay a true subapportionment for whatever totals they have at the moment.
 *
 * <p>A list's n-th seat has the price s(n) ÷ votes, and divisors exist for the seats exactly when no circle of
 * transfers lowers the product of the prices (Gaffke and Pukelsheim). A move along a cheapest route keeps it so. That
 * is what lets a changed election be counted in a few moves from the official result.
 */
public final class TransferNetwork {
    static final long BARRED = Long.MAX_VALUE;

    final int districts;
    final int parties;
    final FastExactNumber one;
    final long[] toGain;
    final long[] toLose;
    final int[] held;

    /** Logarithms of party divisors that fit the seats, or nearly. */
    final long[] guide;

    private final SeatMatrix table;
    private final @Nullable FastExactNumber[] votes;
    private final int[] seats;
    private final int[] least;
    private final int[] filled;

    /** Starts from seats that some divisors give, with no list below its {@code least}. Any total may be off. */
    public TransferNetwork(SeatMatrix table, int[] seats, int[] least) {
        this.table = table;
        this.seats = seats.clone();
        this.least = least.clone();
        districts = table.districts();
        parties = table.parties();
        one = FastExactNumber.of(1);
        votes = new FastExactNumber[seats.length];
        toGain = new long[seats.length];
        toLose = new long[seats.length];
        held = new int[parties];
        filled = new int[districts];
        guide = new long[parties];
        for (int cell = 0; cell < seats.length; cell++) {
            votes[cell] = table.weight(cell);
            held[cell % parties] += seats[cell];
            filled[cell / parties] += seats[cell];
            reprice(cell);
        }
        var search = CheapestRoutes.fromEveryParty(this);
        Arrays.setAll(guide, search::distance);
    }

    public TransferNetwork(TransferNetwork original) {
        table = original.table;
        districts = original.districts;
        parties = original.parties;
        one = original.one;
        votes = original.votes.clone();
        seats = original.seats.clone();
        least = original.least.clone();
        toGain = original.toGain.clone();
        toLose = original.toLose.clone();
        held = original.held.clone();
        filled = original.filled.clone();
        guide = original.guide.clone();
    }

    /** A seat's way, as the cells that it passes: they lose and gain by turns. */
    public record Move(List<Integer> cells) {}

    public int seats(int cell) {
        return seats[cell];
    }

    public int[] seats() {
        return seats.clone();
    }

    /** Lets {@link #balance} start from this divisor in choosing the nearest party that lacks a seat. */
    public void steer(int party, FastExactNumber divisor) {
        guide[party] = -divisor.log();
    }

    /** Moves to the subapportionment for these party seats and least seats of the lists; false if there is none. */
    public boolean moveTo(int[] due, int[] newLeast) {
        if (Arrays.equals(least, newLeast)) {
            return balance(due, new ArrayList<>());
        }
        // Bounds are dropped first and raised last, so that no step on the way is stricter than the goal.
        for (int cell = 0; cell < least.length; cell++) {
            if (newLeast[cell] < least[cell]) {
                bound(cell, newLeast[cell]);
                settle(cell);
            }
        }
        if (!balance(due, new ArrayList<>())) {
            return false;
        }
        for (int cell = 0; cell < least.length; cell++) {
            if (newLeast[cell] > least[cell]) {
                if (seats[cell] < newLeast[cell] && !turn(cell, 1)) {
                    return false;
                }
                bound(cell, newLeast[cell]);
            }
        }
        return true;
    }

    /** Tie-and-transfer: fills every district and gives every party its due; false if that cannot be done. */
    public boolean balance(int[] due, List<Move> moves) {
        for (int district = 0; district < districts; district++) {
            while (filled[district] < table.magnitude(district)) {
                if (!deliver(CheapestRoutes.fromDistrict(this, district, SeatMatrix.NO_CELL, due), due, moves)) {
                    return false;
                }
            }
        }
        for (int party = 0; party < parties; party++) {
            while (held[party] > due[party]) {
                if (!deliver(CheapestRoutes.fromParty(this, party, SeatMatrix.NO_CELL, due), due, moves)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The votes at which a list is tied for its {@code seat}-th seat, with all totals held; null if its votes make no
     * difference, and {@link #seats(int)} then tells whether it has that seat. Afterwards only {@link #revote} on the
     * same cell makes the seats true again.
     */
    public @Nullable FastExactNumber threshold(int cell, int seat) {
        while (seats[cell] > seat || seats[cell] < seat - 1) {
            if (!turn(cell, seats[cell] > seat ? -1 : 1)) {
                return null;
            }
        }
        boolean has = seats[cell] == seat;
        var route = closing(cell, has ? -1 : 1);
        if (route == null) {
            return null;
        }
        var point = table.point(seat);
        return has ? point.over(route.cost(this)) : point.times(route.cost(this));
    }

    /** Gives one list other votes, and moves seats until they fit; false if no subapportionment is left. */
    public boolean revote(int cell, long newVotes) {
        while (newVotes == 0 && seats[cell] > 0) {
            if (!turn(cell, -1)) {
                settle(cell);
                return false;
            }
        }
        votes[cell] = newVotes == 0 ? null : FastExactNumber.of(newVotes);
        reprice(cell);
        if (newVotes > 0) {
            settle(cell);
        }
        return true;
    }

    /** For each cell, +1 or −1 if a lot could give it a seat more or fewer than it has now, and otherwise 0. */
    public int[] leeway() {
        return TieCycles.leeway(this);
    }

    @Nullable
    FastExactNumber votes(int cell) {
        return votes[cell];
    }

    FastExactNumber price(int cell, int seat) {
        return table.point(seat).over(Objects.requireNonNull(votes[cell]));
    }

    /** Moves seats to or from one list for as long as that is strictly cheaper. */
    private void settle(int cell) {
        int before = seats[cell];
        for (var route = closing(cell, 1);
                route != null
                        && route.cost(this).times(price(cell, seats[cell] + 1)).compareWith(one) < 0;
                route = closing(cell, 1)) {
            follow(route);
            add(cell, 1);
        }
        for (var route = seats[cell] > before ? null : closing(cell, -1);
                route != null && route.cost(this).compareWith(price(cell, seats[cell])) < 0;
                route = closing(cell, -1)) {
            follow(route);
            add(cell, -1);
        }
    }

    private boolean turn(int cell, int change) {
        var route = closing(cell, change);
        if (route != null) {
            follow(route);
            add(cell, change);
        }
        return route != null;
    }

    /** The cheapest route that puts the totals right again if this cell changes by one seat. */
    private @Nullable TransferRoute closing(int cell, int change) {
        if ((change > 0 ? toGain : toLose)[cell] == BARRED) {
            return null;
        }
        return change > 0
                ? CheapestRoutes.fromParty(this, cell % parties, cell, held).toDistrict[cell / parties]
                : CheapestRoutes.fromDistrict(this, cell / parties, cell, held).toParty[cell % parties];
    }

    private boolean deliver(CheapestRoutes search, int[] due, List<Move> moves) {
        int receiver = -1;
        for (int party = 0; party < parties; party++) {
            if (held[party] < due[party]
                    && search.toParty[party] != null
                    && (receiver < 0 || search.distance(party) < search.distance(receiver))) {
                receiver = party;
            }
        }
        if (receiver < 0) {
            return false;
        }
        long reach = search.distance(receiver);
        for (int party = 0; party < parties; party++) {
            guide[party] += Math.min(0, search.distance(party) - reach);
        }
        moves.add(follow(Objects.requireNonNull(search.toParty[receiver])));
        return true;
    }

    private Move follow(TransferRoute route) {
        var cells = new ArrayList<Integer>();
        for (var step = route; step.before != null; step = step.before) {
            add(step.cell, step.gains ? 1 : -1);
            cells.add(0, step.cell);
        }
        return new Move(cells);
    }

    private void add(int cell, int change) {
        seats[cell] += change;
        held[cell % parties] += change;
        filled[cell / parties] += change;
        reprice(cell);
    }

    private void bound(int cell, int seatsAtLeast) {
        least[cell] = seatsAtLeast;
        reprice(cell);
    }

    private void reprice(int cell) {
        var weight = votes[cell];
        toGain[cell] = weight == null ? BARRED : table.point(seats[cell] + 1).log() - weight.log();
        toLose[cell] = weight == null || seats[cell] <= least[cell]
                ? BARRED
                : weight.log() - table.point(seats[cell]).log();
    }
}
