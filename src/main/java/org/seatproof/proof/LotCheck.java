package org.seatproof.proof;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Election;
import org.seatproof.election.Election.Lot;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.Tie;

/**
 * The ties are settled as the election's lots say, and no further. Either way of settling a tie fits the divisors, so
 * only the input can tell which one was drawn.
 */
final class LotCheck {
    private LotCheck() {}

    static void check(Election election, Result result, List<String> faults) {
        var unused = new LinkedHashSet<>(election.lots());
        for (var district : result.districts()) {
            checkWinner(Names.of(district), district.tie(), unused.remove(new Lot(district.id(), null, null)), faults);
        }
        for (var party : result.parties()) {
            checkWinner(Names.of(party), party.tie(), unused.remove(new Lot(null, party.id(), null)), faults);
        }
        var named = new HashSet<Cell>();
        for (var list : result.cells()) {
            if (list.tie() == Tie.WON && unused.remove(new Lot(list.district(), list.party(), null))) {
                named.add(list);
            }
            if (!list.candidates().isEmpty()) {
                checkCandidates(list, unused, faults);
            }
        }
        if (!unused.isEmpty()) {
            faults.add("the input records a lot whose winner has not won a tie");
        }
        if (result.cells().stream().anyMatch(list -> list.tie() != null)) {
            checkLists(result, named, faults);
        }
    }

    private static void checkWinner(String name, @Nullable Tie tie, boolean named, List<String> faults) {
        if (named != (tie == Tie.WON)) {
            faults.add(name
                    + (named
                            ? " won a lot by the input, but not in the result"
                            : " has won a lot that the input does not record"));
        }
    }

    /** Among equal votes the winners stand in the order of their lots. The lots may also name the one who is left. */
    private static void checkCandidates(Cell list, Set<Lot> unused, List<String> faults) {
        var drawn = unused.stream()
                .filter(lot ->
                        list.district().equals(lot.district()) && list.party().equals(lot.party()))
                .map(Lot::candidate)
                .toList();
        Result.Standing previous = null;
        for (var one : list.candidates()) {
            int turn = drawn.indexOf(one.name());
            boolean followsWinner = previous != null && previous.votes() == one.votes() && previous.tie() == Tie.WON;
            boolean inTurn = previous == null || !followsWinner || drawn.indexOf(previous.name()) < turn;
            boolean left = followsWinner
                    && list.candidates().stream()
                                    .filter(other -> other.votes() == one.votes() && other.tie() != Tie.WON)
                                    .count()
                            == 1;
            if (turn >= 0 && inTurn && (one.tie() == Tie.WON || left)) {
                unused.remove(new Lot(list.district(), list.party(), one.name()));
            } else if (one.tie() == Tie.WON) {
                faults.add("candidate \"" + one.name() + "\" of " + Names.of(list)
                        + " is ranked by a lot that the input does not record");
            }
            previous = one;
        }
    }

    /**
     * One lot can settle many lists, through the totals. So before the lots every marked list must be able to go either
     * way, and once the named winners have their seats, just those that are still open.
     */
    private static void checkLists(Result result, Set<Cell> named, List<String> faults) {
        var beforeLots = new MaxFlow(result);
        var afterLots = new MaxFlow(result);
        var stated = new MaxFlow(result);
        for (var list : result.cells()) {
            int certain = list.seats() - (list.tie() == Tie.WON ? 1 : 0);
            int tied = list.tie() == null ? 0 : 1;
            int won = named.contains(list) ? 1 : 0;
            beforeLots.add(list, certain, tied);
            afterLots.add(list, certain + won, tied - won);
            stated.add(list, list.seats(), list.tie() == Tie.OPEN ? 1 : 0);
        }
        if (!stated.meetTotals() || !beforeLots.meetTotals() || !afterLots.meetTotals()) {
            faults.add("no way of settling the open ties meets the seats of all districts and parties");
            return;
        }
        for (var list : result.cells()) {
            if (list.tie() == null) {
                continue;
            }
            boolean open = !named.contains(list) && afterLots.canGoEitherWay(list);
            if (!beforeLots.canGoEitherWay(list) || (list.tie() == Tie.OPEN && !open)) {
                faults.add(
                        Names.of(list) + " is marked as tied, although only one way of rounding it meets the totals");
            } else if (list.tie() != Tie.OPEN && open) {
                faults.add(Names.of(list) + " is marked as settled by lot, but the input's lots leave it open");
            }
        }
    }
}
