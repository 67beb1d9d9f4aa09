package org.seatproof.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.seatproof.election.Election;
import org.seatproof.election.Result;

/** An election's votes as a matrix, districts down and parties across, both in the election's order. */
public final class VoteMatrix {
    private VoteMatrix() {}

    /** 0 where a party has no list. */
    public static long[][] of(Election election) {
        var votes = new long[election.districts().size()][election.parties().size()];
        Ids.forEachList(election, (cell, list) -> votes[cell.district()][cell.party()] = list.votes());
        return votes;
    }

    public static int[] magnitudes(Result result) {
        return result.districts().stream()
                .mapToInt(Result.DistrictResult::seats)
                .toArray();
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
        return Arrays.stream(votes)
                .map(district ->
                        Arrays.stream(district).mapToObj(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add))
                .toList();
    }

    static boolean isEmpty(long[] district) {
        return Arrays.stream(district).allMatch(count -> count == 0);
    }
}
