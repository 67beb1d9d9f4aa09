package org.seatproof.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Tie;

/** Checks the subapportionment: each list's rounding by its two divisors, and each district's and party's total. */
final class Lower {
    private Lower() {}

    static void check(Result result, Lines lines, List<String> faults) {
        var names = new ArrayList<String>();
        var leeways = new ArrayList<Leeway>();
        for (var district : result.districts()) {
            names.add(Proof.name(district));
            leeways.add(new Leeway(district.divisor(), district.range()));
        }
        for (var party : result.parties()) {
            names.add(Proof.name(party));
            leeways.add(new Leeway(party.divisor(), party.range()));
        }
        boolean rounded = checkRoundings(result, lines, leeways, faults);
        var seats = new long[names.size()];
        var open = new boolean[names.size()];
        for (var cell : result.cells()) {
            for (int line : new int[] {lines.row(cell), lines.column(cell)}) {
                seats[line] += cell.seats();
                open[line] |= cell.tie() == Tie.OPEN;
            }
        }
        for (int line = 0; line < seats.length; line++) {
            if (open[line] ? seats[line] >= lines.totals[line] : seats[line] != lines.totals[line]) {
                faults.add("the lists of " + names.get(line) + " have " + seats[line] + " seats"
                        + (open[line] ? " and an open tie" : "") + ", but its total is " + lines.totals[line]);
            }
            // Without a divisor its lists cannot be rounded, which is harmless only where there is no seat to get.
            if (leeways.get(line).divisor == null && lines.totals[line] > 0) {
                faults.add(names.get(line) + " has seats, but no divisor");
            } else if (rounded && !leeways.get(line).isAsStated()) {
                faults.add("the range of the divisor of " + names.get(line) + " is wrong");
            }
        }
    }

    private static boolean checkRoundings(Result result, Lines lines, List<Leeway> leeways, List<String> faults) {
        int before = faults.size();
        var waived = new HashSet<>(result.waived());
        for (var cell : result.cells()) {
            var weight = Ratio.of(lines.weight(cell), 1);
            var fault = Leeway.round(
                    new Leeway.Claim(weight, cell.seats(), cell.tie(), lines.entitled(cell, waived), cell.guaranteed()),
                    result.rules().subRounding(),
                    leeways.get(lines.row(cell)),
                    leeways.get(lines.column(cell)));
            if (fault != null) {
                faults.add(Proof.name(cell) + " " + fault);
            }
        }
        return faults.size() == before;
    }
}
