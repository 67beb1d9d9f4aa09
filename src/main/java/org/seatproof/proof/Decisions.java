package org.seatproof.proof;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Tie;

/** Checks that whatever is left to a person among the lists, a lot or a waiver, really needs one. */
final class Decisions {
    private Decisions() {}

    /** Every open list must be able to go either way now, and every list that is marked at all before the lots. */
    static void checkTies(Result result, Lines lines, List<String> faults) {
        if (result.cells().stream().allMatch(cell -> cell.tie() == null)) {
            return;
        }
        var now = new MaxFlow(lines.totals, lines.districts);
        var beforeLots = new MaxFlow(lines.totals, lines.districts);
        for (var cell : result.cells()) {
            int certain = cell.seats() - (cell.tie() == Tie.WON ? 1 : 0);
            now.add(lines.row(cell), lines.column(cell), cell.seats(), cell.tie() == Tie.OPEN ? 1 : 0);
            beforeLots.add(lines.row(cell), lines.column(cell), certain, cell.tie() == null ? 0 : 1);
        }
        if (!now.meetsTotals()) {
            faults.add("no way of settling the open ties meets the seats of all districts and parties");
        } else if (!now.leavesEveryChoiceOpen() || !beforeLots.meetsTotals() || !beforeLots.leavesEveryChoiceOpen()) {
            faults.add("a list is marked as tied, although only one way of rounding it meets the totals");
        } else {
            checkLosers(result, lines, now, faults);
        }
    }

    /** Lots name only winners, so a list has lost just if the winners leave no way for it to get the seat. */
    private static void checkLosers(Result result, Lines lines, MaxFlow filling, List<String> faults) {
        var losers =
                result.cells().stream().filter(cell -> cell.tie() == Tie.LOST).toList();
        losers.forEach(cell -> filling.add(lines.row(cell), lines.column(cell), 0, 1));
        var reach = new HashMap<Integer, Set<Integer>>();
        for (var cell : losers) {
            if (reach.computeIfAbsent(lines.column(cell), party -> filling.reach(party, true))
                    .contains(lines.row(cell))) {
                faults.add(Proof.name(cell) + " is marked as having lost a lot, but could still get the seat");
            }
        }
    }

    /** No waiver may be one that could be taken back while the others stay. */
    static void checkWaivers(Result result, Lines lines, List<String> faults) {
        for (var id : result.waived()) {
            boolean everyoneSeated =
                    Ratio.squaredPoint(result.rules().subRounding(), 1).isZero();
            var others = new HashSet<>(result.waived());
            others.remove(id);
            var filling = new MaxFlow(lines.totals, lines.districts);
            for (var cell : result.cells()) {
                if (lines.weight(cell) > 0) {
                    int least = everyoneSeated || lines.entitled(cell, others) ? 1 : 0;
                    filling.add(lines.row(cell), lines.column(cell), least, Integer.MAX_VALUE);
                }
            }
            if (filling.meetsTotals()) {
                faults.add("the majority condition is waived in district \"" + id + "\", although it could hold there");
            }
        }
    }
}
