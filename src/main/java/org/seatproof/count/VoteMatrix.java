package org.seatproof.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seatproof.election.Election;

/** An election's votes as a matrix, districts down and parties across, both in the election's order. */
public final class VoteMatrix {
    private VoteMatrix() {}

    /** 0 where a party has no list. */
    public static long[][] of(Election election) {
        var parties = election.parties();
        var votes = new long[election.districts().size()][parties.size()];
        for (int district = 0; district < votes.length; district++) {
            var lists = election.districts().get(district).lists();
            for (int party = 0; party < parties.size(); party++) {
                var list = lists.get(parties.get(party).id());
                votes[district][party] = list == null ? 0 : list.votes();
            }
        }
        return votes;
    }

    /** A copy in which the parties that are not admitted have no votes. */
    public static long[][] admitted(long[][] votes, boolean[] admitted) {
        var kept = new long[votes.length][admitted.length];
        for (int district = 0; district < votes.length; district++) {
            for (int party = 0; party < admitted.length; party++) {
                kept[district][party] = admitted[party] ? votes[district][party] : 0;
            }
        }
        return kept;
    }

    /** All party votes of each district. */
    static List<BigInteger> districtSums(long[][] votes) {
        var sums = new ArrayList<BigInteger>();
        for (var district : votes) {
            var sum = BigInteger.ZERO;
            for (long count : district) {
                sum = sum.add(BigInteger.valueOf(count));
            }
            sums.add(sum);
        }
        return sums;
    }

    static boolean isEmpty(long[] district) {
        return Arrays.stream(district).allMatch(count -> count == 0);
    }
}
