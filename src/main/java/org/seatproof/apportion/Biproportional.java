package org.seatproof.apportion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A matrix of votes, districts down and parties across, with the seats of each district and each party. Immutable. */
public final class Biproportional {
    /** The most seats that can be apportioned at once. */
    public static final int MOST_SEATS = 1_000_000;

    private final long[][] votes;

    /** The districts' seats, then the parties'. */
    private final int[] totals;

    private final Rounding rounding;

    /** By district × parties + party. */
    private final BitSet guaranteed;

    private Biproportional(long[][] votes, int[] totals, Rounding rounding, BitSet guaranteed) {
        this.votes = votes;
        this.totals = totals;
        this.rounding = rounding;
        this.guaranteed = guaranteed;
    }

    /**
     * States a problem. The arrays are copied.
     *
     * @throws IllegalArgumentException if the shapes differ, a number is negative, or the districts' and the parties'
     *     seats do not add up to the same total of at most {@link #MOST_SEATS}
     */
    public static Biproportional of(long[][] votes, int[] districtSeats, int[] partySeats, Rounding rounding) {
        require(votes.length == districtSeats.length, "the votes need one row for each district");
        var copy = new long[votes.length][];
        for (int district = 0; district < copy.length; district++) {
            copy[district] = votes[district].clone();
            require(copy[district].length == partySeats.length, "each row of votes needs one number for each party");
            require(Arrays.stream(copy[district]).allMatch(count -> count >= 0), "votes cannot be negative");
        }
        require(sum(districtSeats) == sum(partySeats), "the districts' and the parties' seats must add up alike");
        require(sum(districtSeats) <= MOST_SEATS, "too many seats");
        var totals = Arrays.copyOf(districtSeats, districtSeats.length + partySeats.length);
        System.arraycopy(partySeats, 0, totals, districtSeats.length, partySeats.length);
        return new Biproportional(copy, totals, rounding, new BitSet());
    }

    /**
     * The same problem, in which these cells, and no others, are guaranteed a seat whatever their quotients.
     *
     * @throws IllegalArgumentException for a cell without votes
     */
    public Biproportional guaranteeing(Collection<Position> cells) {
        var marked = new BitSet();
        for (var cell : cells) {
            require(votes[cell.district()][cell.party()] > 0, "a cell without votes cannot be guaranteed a seat");
            marked.set(cell.district() * parties() + cell.party());
        }
        return new Biproportional(votes, totals, rounding, marked);
    }

    /** Finds the seats exactly. Divisors cost more, and are only worked out when asked of the result. */
    public Outcome solve() {
        var overcommitted = Shortfalls.overcommitted(this);
        if (!overcommitted.isEmpty()) {
            return new Outcome.Impossible(overcommitted);
        }
        var problem = problem(false);
        var solution = problem.solve();
        return solution.isPresent()
                ? new Seats(this, solution.get())
                : new Outcome.Impossible(Shortfalls.cuts(this, problem));
    }

    /** The fewest districts in which to lift the guarantees; empty if even lifting all would not help. */
    public Optional<Waivers> waivers() {
        if (rounding.seatsEveryone()) {
            return solve() instanceof Seats ? Optional.of(new Waivers(List.of(), List.of(), true)) : Optional.empty();
        }
        return WaiverSearch.of(problem(true));
    }

    int districts() {
        return votes.length;
    }

    int parties() {
        return totals.length - votes.length;
    }

    long votes(int district, int party) {
        return votes[district][party];
    }

    /** The seats of a district, or of a party, whose nodes follow the districts'. */
    int total(int node) {
        return totals[node];
    }

    Rounding rounding() {
        return rounding;
    }

    boolean hasGuarantees() {
        return !guaranteed.isEmpty() && !rounding.seatsEveryone();
    }

    /** The seats that a cell gets whatever the divisors. */
    int least(int district, int party) {
        return votes[district][party] > 0 && (rounding.seatsEveryone() || guaranteed.get(district * parties() + party))
                ? 1
                : 0;
    }

    /** Leaves out the cells that cannot get a seat, unless they are guaranteed one and {@code keepGuaranteed}. */
    private MatrixProblem problem(boolean keepGuaranteed) {
        int most = districts() * parties();
        var row = new int[most];
        var column = new int[most];
        var weight = new long[most];
        var least = new int[most];
        int cells = 0;
        for (int district = 0; district < districts(); district++) {
            for (int party = 0; party < parties(); party++) {
                boolean open = totals[district] > 0 && totals[districts() + party] > 0;
                if (votes[district][party] > 0 && (open || (keepGuaranteed && least(district, party) > 0))) {
                    row[cells] = district;
                    column[cells] = districts() + party;
                    weight[cells] = votes[district][party];
                    least[cells++] = least(district, party);
                }
            }
        }
        var graph = new CellGraph(districts(), totals.length, Arrays.copyOf(row, cells), Arrays.copyOf(column, cells));
        return new MatrixProblem(graph, Arrays.copyOf(weight, cells), Arrays.copyOf(least, cells), totals, rounding);
    }

    private static long sum(int[] seats) {
        require(Arrays.stream(seats).allMatch(count -> count >= 0), "seats cannot be negative");
        return Arrays.stream(seats).asLongStream().sum();
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
