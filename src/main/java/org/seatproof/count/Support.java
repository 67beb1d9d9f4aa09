package org.seatproof.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Rules;

/** What each party brings to the superapportionment. */
public final class Support {
    private Support() {}

    /** By party. A district without seats adds nothing, unless the plain votes count. */
    public static List<Fraction> of(long[][] votes, int[] magnitudes, int parties, Rules.Support rule) {
        var denominator = rule == Rules.Support.EXACT ? commonMultiple(magnitudes) : BigInteger.ONE;
        var sums = new BigInteger[parties];
        Arrays.fill(sums, BigInteger.ZERO);
        for (int district = 0; district < votes.length; district++) {
            int seats = magnitudes[district];
            if (seats == 0 && rule != Rules.Support.VOTES) {
                continue;
            }
            var factor = rule == Rules.Support.EXACT ? denominator.divide(BigInteger.valueOf(seats)) : BigInteger.ONE;
            for (int party = 0; party < parties; party++) {
                long count = votes[district][party];
                long term = rule == Rules.Support.ROUNDED ? count / seats + 2 * (count % seats) / seats : count;
                sums[party] = sums[party].add(factor.multiply(BigInteger.valueOf(term)));
            }
        }
        var support = new ArrayList<Fraction>();
        for (var sum : sums) {
            support.add(new Fraction(sum, denominator));
        }
        return Collections.unmodifiableList(support);
    }

    /** The weights of the superapportionment: no support for a party that is not admitted. */
    public static List<Fraction> admitted(List<Fraction> support, boolean[] admitted) {
        var weights = new ArrayList<Fraction>();
        for (int party = 0; party < admitted.length; party++) {
            weights.add(admitted[party] ? support.get(party) : Fraction.ZERO);
        }
        return Collections.unmodifiableList(weights);
    }

    private static BigInteger commonMultiple(int[] magnitudes) {
        var multiple = BigInteger.ONE;
        for (int seats : magnitudes) {
            var factor = BigInteger.valueOf(Math.max(seats, 1));
            var rest = multiple.mod(factor);
            if (rest.signum() != 0) {
                multiple = multiple.multiply(factor.divide(factor.gcd(rest)));
            }
        }
        return multiple;
    }
}
