package org.seatproof.explain.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seatproof.explain.matrix.Steps;

/**
 * Rounds each fair share up or down so that all totals hold and the summed deviation is least (Cox and Ernst 1982).
 * Among equally good roundings it takes one nearest to the official seats, so that no contrast is made up.
 */
final class ControlledRounding {
    private static final long UNREACHED = Long.MAX_VALUE;

    private final long[][] shares;
    private final int[][] seats;

    /** Each share's fraction, scaled up, plus 1 where the official result rounds up too. */
    private final long[][] remainders;

    /** For each party, the seats that it has too many. */
    private final int[] excess;

    private ControlledRounding(long[][] shares, int[] magnitudes, int[] due, int[][] official) {
        this.shares = shares;
        seats = new int[shares.length][due.length];
        remainders = new long[shares.length][due.length];
        excess = Arrays.stream(due).map(owed -> -owed).toArray();
        long aboveAnyPreference = (long) shares.length * due.length + 1;
        for (int district = 0; district < shares.length; district++) {
            int left = magnitudes[district];
            for (int party = 0; party < due.length; party++) {
                int whole = (int) (shares[district][party] / ProportionalFitting.SEAT);
                remainders[district][party] = shares[district][party] % ProportionalFitting.SEAT * aboveAnyPreference
                        + (official[district][party] > whole ? 1 : 0);
                add(district, party, whole);
                left -= whole;
            }
            for (; left > 0; left--) {
                add(district, largestRemainder(district), 1);
            }
        }
    }

    /** The seats by district and party, for shares that meet the totals. */
    static int[][] seats(long[][] shares, int[] magnitudes, int[] due, int[][] official, Steps steps) {
        var rounding = new ControlledRounding(shares, magnitudes, due, official);
        for (int party = 0; party < due.length; party++) {
            while (rounding.excess[party] > 0) {
                rounding.moveSeatFrom(party, steps);
            }
        }
        return rounding.seats;
    }

    private int largestRemainder(int district) {
        int best = -1;
        for (int party = 0; party < excess.length; party++) {
            if (canRise(district, party) && (best < 0 || remainders[district][party] > remainders[district][best])) {
                best = party;
            }
        }
        return best;
    }

    /** Moves a seat to a party that lacks one by the cheapest transfers, which keeps the deviation least. */
    private void moveSeatFrom(int source, Steps steps) {
        var cost = new long[excess.length];
        var giver = new int[excess.length];
        var where = new int[excess.length];
        Arrays.fill(cost, UNREACHED);
        cost[source] = 0;
        for (boolean cheaper = true; cheaper; ) {
            cheaper = false;
            steps.take(2L * seats.length * excess.length);
            for (int district = 0; district < seats.length; district++) {
                int from = cheapestGiver(district, cost);
                for (int to = 0; from >= 0 && to < excess.length; to++) {
                    long total = cost[from] + remainders[district][from] - remainders[district][to];
                    if (total < cost[to] && canRise(district, to)) {
                        cost[to] = total;
                        giver[to] = from;
                        where[to] = district;
                        cheaper = true;
                    }
                }
            }
        }
        int receiver = IntStream.range(0, excess.length)
                .filter(party -> excess[party] < 0 && cost[party] != UNREACHED)
                .findFirst()
                .orElseThrow();
        for (int party = receiver; party != source; party = giver[party]) {
            add(where[party], party, 1);
            add(where[party], giver[party], -1);
        }
    }

    private int cheapestGiver(int district, long[] cost) {
        int best = -1;
        var row = remainders[district];
        for (int party = 0; party < excess.length; party++) {
            if (cost[party] != UNREACHED
                    && seats[district][party] * ProportionalFitting.SEAT > shares[district][party]
                    && (best < 0 || cost[party] + row[party] < cost[best] + row[best])) {
                best = party;
            }
        }
        return best;
    }

    private boolean canRise(int district, int party) {
        return seats[district][party] * ProportionalFitting.SEAT < shares[district][party];
    }

    private void add(int district, int party, int change) {
        seats[district][party] += change;
        excess[party] += change;
    }
}
