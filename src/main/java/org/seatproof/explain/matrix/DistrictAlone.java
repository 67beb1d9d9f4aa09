package org.seatproof.explain.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;

/** One district's seats if it apportioned them apart from all others, among its admitted lists. Ties stay open. */
public final class DistrictAlone {
    private final int[] seats;
    private final boolean[] tied;
    private int open;

    private DistrictAlone(int parties) {
        seats = new int[parties];
        tied = new boolean[parties];
    }

    /** For the result's own rounding, or one that need not seat every list. */
    public static DistrictAlone byDivisor(SeatMatrix table, int district, Rounding rounding) {
        var votes = votes(table, district);
        var weights = new ArrayList<Fraction>();
        for (long count : votes) {
            weights.add(Fraction.of(count));
        }
        var apart = new DistrictAlone(votes.length);
        var allocation =
                Allocation.of(weights, table.magnitude(district), rounding).orElseThrow();
        for (int party = 0; party < votes.length; party++) {
            apart.seats[party] = allocation.seats(party);
            apart.tied[party] = allocation.isTied(party);
        }
        apart.open = allocation.openSeats();
        return apart;
    }

    /** By Hare's quota and the largest remainders. */
    public static DistrictAlone byRemainders(SeatMatrix table, int district) {
        var remainders = votes(table, district);
        var sum = BigInteger.valueOf(Math.max(1, Arrays.stream(remainders).sum()));
        var magnitude = BigInteger.valueOf(table.magnitude(district));
        var apart = new DistrictAlone(remainders.length);
        for (int party = 0; party < remainders.length; party++) {
            var quota =
                    BigInteger.valueOf(remainders[party]).multiply(magnitude).divideAndRemainder(sum);
            apart.seats[party] = quota[0].intValueExact();
            remainders[party] = quota[1].longValueExact();
        }
        apart.giveToLargest(
                remainders,
                table.magnitude(district) - Arrays.stream(apart.seats).sum());
        return apart;
    }

    /** The seats that are certain. */
    public int seats(int party) {
        return seats[party];
    }

    /** Whether a lot decides on one more seat. */
    public boolean isTied(int party) {
        return tied[party];
    }

    /** The seats that are left to a lot. */
    public int open() {
        return open;
    }

    private void giveToLargest(long[] claims, int count) {
        if (count == 0) {
            return;
        }
        var sorted = claims.clone();
        Arrays.sort(sorted);
        long firstOut = sorted[sorted.length - 1 - count];
        open = count;
        for (int party = 0; party < claims.length; party++) {
            if (claims[party] > firstOut) {
                seats[party]++;
                open--;
            }
        }
        for (int party = 0; party < claims.length; party++) {
            tied[party] = open > 0 && claims[party] == firstOut;
        }
    }

    private static long[] votes(SeatMatrix table, int district) {
        var votes = new long[table.parties()];
        Arrays.setAll(votes, party -> table.isAdmitted(party) ? table.votes(table.cell(district, party)) : 0);
        return votes;
    }
}
