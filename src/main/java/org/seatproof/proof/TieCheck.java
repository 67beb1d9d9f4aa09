package org.seatproof.proof;

import java.util.List;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Tie;
import org.seatproof.proof.Theorem.Claim;

/** Whatever lies exactly on a rounding point is marked as tied, and nothing else is. */
final class TieCheck {
    private TieCheck() {}

    /** Whether the lists' ties are real is for {@link LotCheck}. A guaranteed seat is no rounding, so it has no tie. */
    static void check(Result result, Theorem theorem, List<String> faults) {
        if (result.magnitudes() != null) {
            checkOneDivisor("districts", theorem.districts(), result.size(), faults);
        }
        if (result.stage() != Result.Stage.VOTES && !result.seatsGiven()) {
            checkOneDivisor("parties", theorem.parties(), result.size(), faults);
        }
        for (var list : result.cells()) {
            if (!list.guaranteed()) {
                checkMark(theorem.claim(list), faults);
            }
        }
    }

    /** With one divisor, a tie is real if the seats left for it are more than none and fewer than those tied. */
    private static void checkOneDivisor(String who, List<Claim> claims, int total, List<String> faults) {
        claims.forEach(claim -> checkMark(claim, faults));
        long seats = claims.stream().mapToLong(Claim::seats).sum();
        long open = count(claims, Tie.OPEN);
        boolean lost = count(claims, Tie.LOST) > 0;
        if (open > 0 && (seats == total || seats + open == total)) {
            faults.add("the " + who + " have open ties, although only one way of rounding them fits the total");
        } else if (open > 0 ? lost : lost != (count(claims, Tie.WON) > 0)) {
            faults.add("the lots among the " + who + " must have winners and, once all are drawn, losers");
        }
    }

    private static void checkMark(Claim claim, List<String> faults) {
        boolean onLow = !claim.quotient().isZero() && claim.quotient().equals(claim.low());
        boolean onHigh = !claim.quotient().isZero() && claim.quotient().equals(claim.high());
        if (claim.tie() != null) {
            if (!(claim.tie() == Tie.WON ? onLow : onHigh)) {
                faults.add(claim.who() + " is marked as tied, but its quotient does not lie on the rounding point");
            }
        } else if (onLow || onHigh) {
            faults.add(claim.who() + " lies exactly on a rounding point, but is not marked as tied");
        }
    }

    private static long count(List<Claim> claims, Tie tie) {
        return claims.stream().filter(claim -> claim.tie() == tie).count();
    }
}
