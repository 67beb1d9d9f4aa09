package org.seatproof.proof;

import java.math.RoundingMode;
import java.util.List;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;

/** A party's support is the sum of what its lists add. */
final class SupportCheck {
    private SupportCheck() {}

    static void check(ResultMatrix matrix, List<String> faults) {
        for (var party : matrix.result().parties()) {
            if (!party.support()
                    .equals(support(matrix, party, matrix.result().rules().support()))) {
                faults.add(Names.of(party) + ": the support " + party.support() + " does not follow from the votes");
            }
        }
    }

    static Fraction support(ResultMatrix matrix, Result.PartyResult party, Rules.Support rule) {
        var sum = Fraction.ZERO;
        for (var list : matrix.lists(party)) {
            int seats = matrix.district(list).seats();
            var voters = seats == 0 ? Fraction.ZERO : Fraction.of(list.votes(), seats);
            sum = sum.plus(
                    switch (rule) {
                        case VOTES -> Fraction.of(list.votes());
                        case EXACT -> voters;
                        case ROUNDED -> Fraction.of(voters.rounded(0, RoundingMode.HALF_UP));
                    });
        }
        return sum;
    }
}
