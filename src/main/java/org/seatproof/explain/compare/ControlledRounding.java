package org.seatproof.explain.compare;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rounds each fair share up or down so that all totals hold and the summed deviation is least (Cox and Ernst 1982).
 * Among equally good roundings it takes one nearest to the official seats, so that no contrast is made up.
 */
final class ControlledRounding {
    private static final long UNREACHED = Long.MAX_VALUE;

    private final long[][] shares;
    private final int[][] seats;
    private final long[][] worth;
    private final int[] spare;

    private ControlledRounding(long[][] shares, int[] magnitudes, int[] due, int[][] official) {
        this.shares = shares;
        seats = new int[shares.length][due.length];
        worth = new long[shares.length][due.length];
        spare = Arrays.stream(due).map(owed -> -owed).toArray();
        long aboveAnyPreference = (long) shares.length * due.length + 1;
        for (int district = 0; district < shares.length; district++) {
            int left = magnitudes[district];
            for (int party = 0; party < due.length; party++) {
                int whole = (int) (shares[district][party] / ProportionalFitting.SEAT);
                worth[district][party] = shares[district][party] % ProportionalFitting.SEAT * aboveAnyPreference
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
    static int[][] seats(long[][] shares, int[] magnitudes, int[] due, int[][] official) {
        var rounding = new ControlledRounding(shares, magnitudes, due, official);
        for (int party = 0; party < due.length; party++) {
            while (rounding.spare[party] > 0) {
                rounding.passOn(party);
            }
        }
        return rounding.seats;
    }

    private int largestRemainder(int district) {
        int best = -1;
        for (int party = 0; party < spare.length; party++) {
            if (canRise(district, party) && (best < 0 || worth[district][party] > worth[district][best])) {
                best = party;
            }
        }
        return best;
    }

    /** Moves a seat to a party that lacks one by the cheapest transfers, which keeps the deviation least. */
    private void passOn(int source) {
        var cost = new long[spare.length];
        var giver = new int[spare.length];
        var where = new int[spare.length];
        Arrays.fill(cost, UNREACHED);
        cost[source] = 0;
        for (boolean cheaper = true; cheaper; ) {
            cheaper = false;
            for (int district = 0; district < seats.length; district++) {
                int from = cheapestGiver(district, cost);
                for (int to = 0; from >= 0 && to < spare.length; to++) {
                    long total = cost[from] + worth[district][from] - worth[district][to];
                    if (total < cost[to] && canRise(district, to)) {
                        cost[to] = total;
                        giver[to] = from;
                        where[to] = district;
                        cheaper = true;
                    }
                }
            }
        }
        int receiver = IntStream.range(0, spare.length)
                .filter(party -> spare[party] < 0 && cost[party] != UNREACHED)
                .findFirst()
                .orElseThrow();
        for (int party = receiver; party != source; party = giver[party]) {
            add(where[party], party, 1);
            add(where[party], giver[party], -1);
        }
    }

    private int cheapestGiver(int district, long[] cost) {
        int best = -1;
        var row = worth[district];
        for (int party = 0; party < spare.length; party++) {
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
        spare[party] += change;
    }
}
