package org.seatproof.proof;

import java.util.List;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result;

/** What it means that a quotient rounds to a number of seats, and that seats add up. */
final class RoundingCheck {
    private RoundingCheck() {}

    /** The point at which a quotient reaches n seats. */
    static Root point(Rounding rounding, long n) {
        if (n <= 0) {
            return Root.ZERO;
        }
        return switch (rounding) {
            case STANDARD -> Root.of(2 * n - 1, 2);
            case DOWN -> Root.of(n);
            case UP -> Root.of(n - 1);
            case GEOMETRIC -> Root.squareRootOf(n * (n - 1));
            case HARMONIC -> Root.of(2 * n * (n - 1), 2 * n - 1);
        };
    }

    /** The quotient lies between the points of its seats and of one more. A quotient of 0 earns no seat. */
    static void check(Claim claim, List<String> faults) {
        if (claim.versusHigh() > 0) {
            faults.add(claim.describe() + ", but its quotient is too large for that");
        } else if (claim.versusLow() < 0 || (claim.quotientIsZero() && claim.seats() > 0)) {
            faults.add(claim.describe() + ", but its quotient is too small for that");
        }
    }

    static void checkTotal(String who, List<Claim> claims, int total, List<String> faults) {
        long seats = claims.stream().mapToLong(Claim::seats).sum();
        long open =
                claims.stream().filter(claim -> claim.tie() == Result.Tie.OPEN).count();
        if (!canReach(total, seats, open)) {
            faults.add(who + " have " + seats + " seats, which does not fit the total of " + total);
        }
    }

    /** Each open tie may still add one seat. */
    static boolean canReach(long total, long seats, long openTies) {
        return seats <= total && total <= seats + openTies;
    }
}
