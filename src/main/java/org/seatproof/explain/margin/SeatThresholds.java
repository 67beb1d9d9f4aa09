package org.seatproof.explain.margin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.FastExactNumber;
import org.seatproof.apportion.Rounding;
import org.seatproof.apportion.RoundingPoints;

/**
 * The superapportionment among one set of admitted parties, as one party's support changes. The others' claims to
 * seats keep their order, so the party climbs past them one at a time.
 */
final class SeatThresholds {
    /** A tie that a lot could settle in more ways than this is not followed, and so makes nothing certain. */
    static final int MOST_LOTS = 64;

    private final RoundingPoints points;
    private final boolean seatsEveryone;
    private final int party;
    private final @Nullable FastExactNumber[] supports;

    /** The others' seats that any support brings. */
    private final int[] free;

    /** The seats that are left beside those. */
    private final int house;

    private final List<Claim> claims = new ArrayList<>();
    private final PriorityQueue<Claim> next =
            new PriorityQueue<>((one, other) -> other.quotient.compareWith(one.quotient));
    private final Map<Integer, Rung> rungs = new HashMap<>();
    private final Map<Integer, List<int[]>> outcomes = new HashMap<>();

    private record Claim(int party, int seat, FastExactNumber quotient) {}

    /** The least support with which the party is tied for a seat, and the least with which it is sure of it. */
    record Rung(BigInteger tied, BigInteger sure) {}

    /** {@code supports} has null for the party itself, and for each that is excluded or has none. */
    SeatThresholds(Rounding rounding, int size, int party, @Nullable FastExactNumber[] supports) {
        points = new RoundingPoints(rounding);
        seatsEveryone = rounding.seatsEveryone();
        this.party = party;
        this.supports = supports;
        free = new int[supports.length];
        for (int other = 0; other < supports.length; other++) {
            if (supports[other] != null) {
                free[other] = seatsEveryone ? 1 : 0;
                next.add(claim(other, free[other] + 1));
            }
        }
        house = size - Arrays.stream(free).sum();
    }

    /** The rung of the party's {@code seat}-th seat; null if no support reaches it. */
    @Nullable
    Rung rung(int seat) {
        if (seat == 1 && seatsEveryone) {
            return new Rung(BigInteger.ONE, BigInteger.ONE);
        }
        if (seat > house) {
            return null;
        }
        return rungs.computeIfAbsent(seat, unknown -> {
            var rival = claim(house - seat);
            if (rival == null) {
                return new Rung(BigInteger.ONE, BigInteger.ONE);
            }
            var level = rival.quotient.times(points.at(seat));
            var floor = level.floor();
            var sure = floor.add(BigInteger.ONE);
            return new Rung(level.is(floor) ? floor : sure, sure);
        });
    }

    /**
     * All parties' seats, once for each way that a lot could go, if the party is sure of {@code seats} and perhaps tied
     * for one more. Empty if there is no apportionment, or too many.
     */
    List<int[]> outcomes(int seats, boolean tied) {
        return outcomes.computeIfAbsent(2 * seats + (tied ? 1 : 0), unknown -> apportion(seats, tied));
    }

    private List<int[]> apportion(int seats, boolean tied) {
        int left = house - seats;
        var due = free.clone();
        due[party] = seats;
        var last = left > 0 ? claim(left - 1) : null;
        if (last == null) {
            return left == 0 ? List.of(due) : List.of();
        }
        var contenders = new ArrayList<Integer>(tied ? List.of(party) : List.of());
        for (int rank = 0; ; rank++) {
            var claim = claim(rank);
            int order = claim == null ? -1 : claim.quotient.compareWith(last.quotient);
            if (claim == null || order < 0) {
                break;
            } else if (order == 0) {
                contenders.add(claim.party);
            } else {
                due[claim.party]++;
                left--;
            }
        }
        var found = new ArrayList<int[]>();
        draw(due, contenders, left, found);
        return found.size() > MOST_LOTS ? List.of() : found;
    }

    private static void draw(int[] due, List<Integer> contenders, int seats, List<int[]> found) {
        if (seats == 0) {
            found.add(due.clone());
            return;
        }
        for (int first = 0; first + seats <= contenders.size() && found.size() <= MOST_LOTS; first++) {
            due[contenders.get(first)]++;
            draw(due, contenders.subList(first + 1, contenders.size()), seats - 1, found);
            due[contenders.get(first)]--;
        }
    }

    /** The others' claims, strongest first; null if there are no others. */
    private @Nullable Claim claim(int rank) {
        while (claims.size() <= rank) {
            var best = next.poll();
            if (best == null) {
                return null;
            }
            claims.add(best);
            next.add(claim(best.party, best.seat + 1));
        }
        return claims.get(rank);
    }

    private Claim claim(int other, int seat) {
        return new Claim(other, seat, Objects.requireNonNull(supports[other]).over(points.at(seat)));
    }
}
