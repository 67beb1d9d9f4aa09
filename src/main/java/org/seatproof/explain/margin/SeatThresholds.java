package org.seatproof.explain.margin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.FastExactNumber;
import org.seatproof.apportion.RoundingPoints;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.explain.matrix.Steps;

/**
 * The superapportionment among one set of admitted parties, as one party's support changes. The others' claims to
 * seats keep their order, so the party wins its n-th seat by overtaking one particular claim: the one that would
 * otherwise take the last seat left.
 */
final class SeatThresholds {
    /** A tie that a lot could settle in more ways than this is not followed, and so makes nothing certain. */
    static final int MOST_LOT_OUTCOMES = 64;

    private final RoundingPoints points;
    private final boolean seatsEveryone;
    private final int party;

    /** Null for the party itself, and for each that is excluded or has no support. */
    private final @Nullable FastExactNumber[] supports;

    /** The seats that each other party has without any claim: one under a rounding that seats everyone, else none. */
    private final int[] automatic;

    /** The seats that remain for claims. */
    private final int contested;

    private final List<Claim> claims = new ArrayList<>();
    private final PriorityQueue<Claim> next;
    private final Steps steps;
    private final Map<Integer, Threshold> thresholds = new HashMap<>();
    private final Map<Integer, List<int[]>> outcomes = new HashMap<>();

    /** A party's claim to its {@code seat}-th seat: its support ÷ that seat's rounding point. */
    private record Claim(int party, int seat, FastExactNumber quotient) {}

    /** The least support with which the party is tied for a seat, and the least with which it is sure of it. */
    record Threshold(BigInteger tied, BigInteger sure) {}

    SeatThresholds(SeatMatrix matrix, int party, BitSet admitted) {
        var rounding = matrix.result().rules().superRounding();
        points = new RoundingPoints(rounding);
        seatsEveryone = rounding.seatsEveryone();
        this.party = party;
        steps = matrix.steps();
        next = new PriorityQueue<>((one, other) -> steps.compare(other.quotient, one.quotient));
        supports = new FastExactNumber[matrix.parties()];
        automatic = new int[supports.length];
        for (int other = 0; other < supports.length; other++) {
            var support = matrix.support().scaledTotal(other);
            if (other != party && admitted.get(other) && support.signum() > 0) {
                supports[other] = FastExactNumber.of(support);
                automatic[other] = seatsEveryone ? 1 : 0;
                next.add(claim(other, automatic[other] + 1));
            }
        }
        contested = matrix.result().size() - Arrays.stream(automatic).sum();
    }

    /** The threshold of the party's {@code seat}-th seat; null if no support reaches it. */
    @Nullable
    Threshold threshold(int seat) {
        if (seat == 1 && seatsEveryone) {
            return new Threshold(BigInteger.ONE, BigInteger.ONE);
        }
        if (seat > contested) {
            return null;
        }
        return thresholds.computeIfAbsent(seat, unknown -> {
            var rival = claim(contested - seat);
            if (rival == null) {
                return new Threshold(BigInteger.ONE, BigInteger.ONE);
            }
            var level = rival.quotient.times(points.at(seat));
            return new Threshold(level.ceiling(), level.floor().add(BigInteger.ONE));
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
        int left = contested - seats;
        var due = automatic.clone();
        due[party] = seats;
        var last = left > 0 ? claim(left - 1) : null;
        if (last == null) {
            return left == 0 ? List.of(due) : List.of();
        }
        var contenders = new ArrayList<Integer>(tied ? List.of(party) : List.of());
        for (int rank = 0; ; rank++) {
            var claim = claim(rank);
            int order = claim == null ? -1 : steps.compare(claim.quotient, last.quotient);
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
        return found.size() > MOST_LOT_OUTCOMES ? List.of() : found;
    }

    private static void draw(int[] due, List<Integer> contenders, int seats, List<int[]> found) {
        if (seats == 0) {
            found.add(due.clone());
            return;
        }
        for (int first = 0; first + seats <= contenders.size() && found.size() <= MOST_LOT_OUTCOMES; first++) {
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
