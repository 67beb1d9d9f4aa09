package org.seatproof.proof;

import java.util.HashSet;
import java.util.List;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.Mandate;
import org.seatproof.election.Result.Standing;
import org.seatproof.election.Result.Tie;
import org.seatproof.election.Rules;

/** Checks a list's candidates: their order, their ranks, who is elected, and where a lot is due. */
final class CandidateCheck {
    private CandidateCheck() {}

    static void check(Result result, Cell cell, List<String> faults) {
        var all = cell.candidates();
        if (all.isEmpty()) {
            return;
        }
        var names = new HashSet<String>();
        boolean byLot = result.rules().candidateTies() == Rules.CandidateTies.LOT;
        for (int from = 0, to = 0; from < all.size(); from = to) {
            while (to < all.size() && all.get(to).votes() == all.get(from).votes() && (byLot || to == from)) {
                to++;
            }
            for (int index = from; index < to; index++) {
                var one = all.get(index);
                var who = "candidate \"" + one.name() + "\" of " + Names.of(cell);
                if (!names.add(one.name()) || one.votes() < 0) {
                    faults.add(who + " occurs twice, or has an impossible number of votes");
                } else if (index > 0 && !follows(one, all.get(index - 1))) {
                    faults.add(who + " is out of order");
                } else if (!one.equals(expected(result, cell, from, to, index))) {
                    faults.add(who + " has the wrong rank, mandate or tie");
                }
            }
        }
    }

    /** By votes; equal votes stand in ballot order, after those that lots have put first. */
    private static boolean follows(Standing one, Standing previous) {
        return one.votes() == previous.votes()
                ? previous.tie() == Tie.WON || previous.position() < one.position()
                : one.votes() < previous.votes();
    }

    /** The candidate at {@code index}, among those from {@code from} up to {@code to} whom only a lot could order. */
    private static Standing expected(Result result, Cell cell, int from, int to, int index) {
        int certain = cell.seats();
        int possible = certain + (cell.tie() == Tie.OPEN ? 1 : 0);
        boolean lotDue = to - from > 1 && to > certain && possible > 0;
        int undrawn = from;
        while (lotDue && undrawn < to - 1 && cell.candidates().get(undrawn).tie() == Tie.WON) {
            undrawn++;
        }
        int best = Math.min(index, undrawn) + 1;
        int worst = index < undrawn ? best : to;
        Tie tie = null;
        if (index < undrawn) {
            tie = Tie.WON;
        } else if (lotDue) {
            tie = best == worst || (from < possible && possible < best) ? Tie.LOST : Tie.OPEN;
        }
        var mandate = Mandate.UNDECIDED;
        if (result.stage() == Result.Stage.LISTS && (worst <= certain || best > possible)) {
            mandate = worst <= certain ? Mandate.ELECTED : Mandate.SUBSTITUTE;
        }
        var one = cell.candidates().get(index);
        return new Standing(one.name(), one.position(), one.votes(), best, mandate, tie);
    }
}
