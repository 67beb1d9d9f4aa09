package org.seatproof.explain.matrix;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest routes from one starting point to every district and party, by the Bellman-Ford algorithm. Parties are
 * visited in the order that the network's divisors suggest, as in Dijkstra's, so that few are visited twice.
 */
final class CheapestRoutes {
    private static final long UNREACHED = Long.MAX_VALUE / 2;

    final @Nullable TransferRoute[] toDistrict;
    final @Nullable TransferRoute[] toParty;

    /** Whether two routes to one place ever cost exactly the same. If not, the search has passed no tie. */
    boolean sawEqualCosts;

    private final TransferNetwork network;
    private final int parties;
    private final int avoided;

    /** The parties that have a seat or lack one. The others can neither pass a seat on nor keep it. */
    private final int[] takers;

    private final long[] partyLog;
    private final boolean[] waiting;

    /** The most by which the logarithms of two routes can be off: two units a step, and no party twice. */
    private final long logError;

    private CheapestRoutes(TransferNetwork network, int avoided, int[] due) {
        this.network = network;
        this.avoided = avoided;
        parties = network.parties;
        toDistrict = new TransferRoute[network.districts];
        toParty = new TransferRoute[parties];
        partyLog = new long[parties];
        Arrays.fill(partyLog, UNREACHED);
        waiting = new boolean[parties];
        takers = IntStream.range(0, parties)
                .filter(party -> network.partySeats[party] > 0 || due[party] > 0)
                .toArray();
        logError = 8L * (parties + 1);
    }

    /** Routes on which the district first gives out a seat. None touches the cell {@code avoided}. */
    static CheapestRoutes fromDistrict(TransferNetwork network, int district, int avoided, int[] due) {
        var search = new CheapestRoutes(network, avoided, due);
        search.reachDistrict(district, TransferRoute.start());
        return search.run();
    }

    /** Routes on which the party first gives up a seat. None touches the cell {@code avoided}. */
    static CheapestRoutes fromParty(TransferNetwork network, int party, int avoided, int[] due) {
        var search = new CheapestRoutes(network, avoided, due);
        search.reachParty(party, TransferRoute.start());
        return search.run();
    }

    /** Routes that may start at any party. Their costs are a set of divisors for the present seats. */
    static CheapestRoutes fromEveryParty(TransferNetwork network) {
        var search = new CheapestRoutes(network, SeatMatrix.NO_CELL, network.partySeats);
        for (int party = 0; party < network.parties; party++) {
            search.reachParty(party, TransferRoute.start());
        }
        return search.run();
    }

    /** How far the network's divisors have to move before the route to this party opens. */
    long distance(int party) {
        return partyLog[party] - network.divisorLogs[party];
    }

    /** Whether one more step after {@code before} is exactly as cheap as {@code best}. */
    boolean isTight(@Nullable TransferRoute before, int cell, boolean gains, @Nullable TransferRoute best) {
        long step = gains ? network.gainLogs[cell] : network.lossLogs[cell];
        return before != null
                && best != null
                && step != TransferNetwork.IMPOSSIBLE
                && compare(new TransferRoute(before, cell, gains, before.log + step), best) == 0;
    }

    // A round visits each party at most once, so divisors that fit badly cannot make the work exponential.
    private CheapestRoutes run() {
        var done = new boolean[parties];
        for (int party = nearest(done); party >= 0; party = nearest(done)) {
            for (; party >= 0; party = nearest(done)) {
                done[party] = true;
                waiting[party] = false;
                leaveParty(party);
            }
            Arrays.fill(done, false);
        }
        return this;
    }

    private int nearest(boolean[] done) {
        network.steps.take(takers.length);
        int nearest = -1;
        long least = Long.MAX_VALUE;
        for (int party : takers) {
            if (waiting[party] && !done[party] && distance(party) < least) {
                least = distance(party);
                nearest = party;
            }
        }
        return nearest;
    }

    private void leaveParty(int party) {
        var here = Objects.requireNonNull(toParty[party]);
        network.steps.take(toDistrict.length);
        var prices = network.lossLogs;
        for (int district = 0, cell = party; district < toDistrict.length; district++, cell += parties) {
            if (prices[cell] != TransferNetwork.IMPOSSIBLE && cell != avoided) {
                long log = here.log + prices[cell];
                var best = toDistrict[district];
                if (best == null || log <= best.log + logError) {
                    var route = new TransferRoute(here, cell, false, log);
                    if (isCheaper(route, best)) {
                        reachDistrict(district, route);
                    }
                }
            }
        }
    }

    private void reachDistrict(int district, TransferRoute here) {
        toDistrict[district] = here;
        network.steps.take(takers.length);
        var prices = network.gainLogs;
        long limit = here.log - logError;
        for (int party : takers) {
            int cell = district * parties + party;
            if (prices[cell] != TransferNetwork.IMPOSSIBLE
                    && limit + prices[cell] <= partyLog[party]
                    && cell != avoided) {
                var route = new TransferRoute(here, cell, true, here.log + prices[cell]);
                if (isCheaper(route, toParty[party])) {
                    reachParty(party, route);
                }
            }
        }
    }

    private void reachParty(int party, TransferRoute here) {
        toParty[party] = here;
        partyLog[party] = here.log;
        waiting[party] = network.partySeats[party] > 0;
    }

    private boolean isCheaper(TransferRoute route, @Nullable TransferRoute best) {
        int order = best == null ? -1 : compare(route, best);
        sawEqualCosts |= order == 0;
        return order < 0;
    }

    private int compare(TransferRoute one, TransferRoute other) {
        network.steps.take(Steps.OBJECT);
        return Math.abs(one.log - other.log) > logError
                ? Long.compare(one.log, other.log)
                : network.steps.compare(one.cost(network), other.cost(network));
    }
}
