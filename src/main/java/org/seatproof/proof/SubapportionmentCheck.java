package org.seatproof.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.seatproof.election.Result;

/**
 * Each list's votes ÷ (district divisor × party divisor) round to its seats, and the lists fill every district and every
 * party. A list whose seat is guaranteed is left to {@link MajorityCheck}.
 */
final class SubapportionmentCheck {
    private SubapportionmentCheck() {}

    /** Gives the roundings that it checked. */
    static List<ListClaim> check(ResultMatrix matrix, List<String> faults) {
        var result = matrix.result();
        var claims = new ArrayList<ListClaim>();
        for (var list : result.cells()) {
            var quotient = Root.of(matrix.admittedVotes(list))
                    .over(matrix.district(list).divisor())
                    .over(matrix.party(list).divisor());
            var claim =
                    Claim.of(() -> Names.of(list), quotient, result.rules().subRounding(), list.seats(), list.tie());
            if (!list.guaranteed()) {
                RoundingCheck.check(claim, faults);
            }
            claims.add(new ListClaim(list, claim));
        }
        for (var district : result.districts()) {
            checkTotal(() -> Names.of(district), matrix.lists(district), district.seats(), faults);
        }
        for (var party : result.parties()) {
            checkTotal(() -> Names.of(party), matrix.lists(party), party.seats(), faults);
        }
        return claims;
    }

    private static void checkTotal(Supplier<String> name, List<Result.Cell> lists, int total, List<String> faults) {
        long seats = 0;
        long open = 0;
        for (var list : lists) {
            seats += list.seats();
            open += list.tie() == Result.Tie.OPEN ? 1 : 0;
        }
        if (!RoundingCheck.canReach(total, seats, open)) {
            faults.add("the lists of " + name.get() + " have " + seats + " seats, but its total is " + total);
        }
    }
}
