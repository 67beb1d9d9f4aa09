package org.seatproof.apportion;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Seats shared out by one divisor, such as a parliament's among parties by their votes. Immutable. */
public final class Allocation {
    private final int[] seats;
    private final boolean[] tied;
    private final int open;

    /** The ends of the divisor's range; both null where there are no seats. */
    private final OpenInterval ends;

    private Allocation(int[] seats, boolean[] tied, int open, OpenInterval ends) {
        this.seats = seats;
        this.tied = tied;
        this.open = open;
        this.ends = ends;
    }

    /**
     * Finds the divisor at which the rounded quotients add up to {@code total}.
     *
     * @return empty if there is none: all weights are 0, or the rounding seats everyone and the seats are too few
     * @throws IllegalArgumentException for a negative weight, or a total outside 0 to {@link Biproportional#MOST_SEATS}
     */
    public static Optional<Allocation> of(List<Fraction> weights, int total, Rounding rounding) {
        if (total < 0 || total > Biproportional.MOST_SEATS) {
            throw new IllegalArgumentException("cannot apportion " + total + " seats");
        }
        int claimants = 0;
        for (var weight : weights) {
            if (weight.signum() < 0) {
                throw new IllegalArgumentException("a negative weight: " + weight);
            }
            claimants += weight.signum();
        }
        if ((claimants == 0 && total > 0) || (rounding.seatsEveryone() && claimants > total)) {
            return Optional.empty();
        }
        return Optional.of(
                total == 0
                        ? new Allocation(new int[weights.size()], new boolean[weights.size()], 0, OpenInterval.ALL)
                        : new Search(weights, rounding).fill(total));
    }

    /** The seats that are certain. */
    public int seats(int index) {
        return seats[index];
    }

    /** Whether a lot decides on one more seat. */
    public boolean isTied(int index) {
        return tied[index];
    }

    /** The seats that lots must give out among those tied; 0 if the result is unique. */
    public int openSeats() {
        return open;
    }

    /** The shortest decimal that works, or the only number that does in a tie; empty where there are no seats. */
    public Optional<Divisor> divisor() {
        var low = ends.low();
        if (low == null) {
            return Optional.empty();
        }
        return Optional.of(open > 0 ? low.divisor() : Divisor.of(Fraction.of(ends.shortest())));
    }

    /** All divisors that give these seats. */
    public DivisorRange range() {
        return ends.range();
    }

    /** The highest averages method, started from a guess so that it need not count up from nothing. */
    private static final class Search {
        private record Claim(int index, FastExactNumber average) {}

        private final @Nullable FastExactNumber[] weights;
        private final int[] seats;
        private final int least;
        private final RoundingPoints points;
        private final List<Fraction> exact;

        Search(List<Fraction> exact, Rounding rounding) {
            this.exact = exact;
            weights = new FastExactNumber[exact.size()];
            seats = new int[exact.size()];
            least = rounding.seatsEveryone() ? 1 : 0;
            points = new RoundingPoints(rounding);
        }

        Allocation fill(int total) {
            int left = total - start(total);
            var claims = new PriorityQueue<Claim>((a, b) -> b.average().compareWith(a.average()));
            for (int index = 0; index < seats.length; index++) {
                if (weights[index] != null) {
                    claims.add(new Claim(index, average(index, seats[index] + 1)));
                }
            }
            for (; left > 0; left--) {
                int index = claims.remove().index();
                claims.add(new Claim(index, average(index, ++seats[index] + 1)));
            }
            return withTies(claims.element().average());
        }

        /**
         * Gives out seats that are beyond doubt. A rounding is within 1 of its quotient, so the true divisor is at most
         * the sum of the weights ÷ (total − claimants); one seat less than each whole quotient by that covers the error
         * of the doubles.
         */
        private int start(int total) {
            var largest = Collections.max(exact);
            var share = new double[seats.length];
            double sum = 0;
            for (int index = 0; index < seats.length; index++) {
                share[index] = total > 4 * seats.length
                        ? exact.get(index).over(largest).approximate()
                        : 1;
                sum += share[index];
            }
            int given = 0;
            for (int index = 0; index < seats.length; index++) {
                if (exact.get(index).signum() > 0) {
                    weights[index] = FastExactNumber.of(exact.get(index));
                    int sure = total > 4 * seats.length ? (int) (share[index] / sum * (total - seats.length)) - 1 : 0;
                    seats[index] = Math.max(least, sure);
                    given += seats[index];
                }
            }
            return given;
        }

        private Allocation withTies(FastExactNumber firstOut) {
            var ends = new OpenInterval(firstOut, null);
            var tied = new boolean[seats.length];
            int open = 0;
            for (int index = 0; index < seats.length; index++) {
                if (seats[index] > least) {
                    var last = average(index, seats[index]);
                    ends = ends.below(last);
                    if (last.compareWith(firstOut) == 0) {
                        seats[index]--;
                        open++;
                    }
                }
            }
            for (int index = 0; open > 0 && index < seats.length; index++) {
                tied[index] = weights[index] != null
                        && average(index, seats[index] + 1).compareWith(firstOut) == 0;
            }
            return new Allocation(seats, tied, open, ends);
        }

        private FastExactNumber average(int index, int seat) {
            return Objects.requireNonNull(weights[index]).over(points.at(seat));
        }
    }
}
