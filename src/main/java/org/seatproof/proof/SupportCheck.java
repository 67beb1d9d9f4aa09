package org.seatproof.proof;

import java.math.BigInteger;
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
        var sum = BigInteger.ZERO;
        for (var list : matrix.lists(party)) {
            var votes = BigInteger.valueOf(list.votes());
            var seats = BigInteger.valueOf(matrix.district(list).seats());
            if (seats.signum() > 0 || rule == Rules.Support.VOTES) {
                sum = sum.add(
                        switch (rule) {
                            case VOTES -> votes;
                            // votes ÷ seats + ½, rounded down.
                            case ROUNDED -> votes.add(votes).add(seats).divide(seats.add(seats));
                            // votes ÷ seats, over the denominator that all districts share.
                            case EXACT ->
                                votes.multiply(matrix.commonMultipleOfSeats().divide(seats));
                        });
            }
        }
        return new Fraction(sum, rule == Rules.Support.EXACT ? matrix.commonMultipleOfSeats() : BigInteger.ONE);
    }
}
