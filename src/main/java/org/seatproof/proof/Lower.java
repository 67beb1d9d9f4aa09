package org.seatproof.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.Tie;

/** Checks the subapportionment: each list's rounding, the majority condition, all totals and the ties. */
final class Lower {
    private final Result result;
    private final List<String> faults;

    // The districts are numbered from 0, and the parties after them.
    private final Map<String, Integer> districts = new HashMap<>();
    private final Map<String, Integer> parties = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Leeway> leeways = new ArrayList<>();
    private final int[] totals;

    private Lower(Result result, List<String> faults) {
        this.result = result;
        this.faults = faults;
        totals = new int[result.districts().size() + result.parties().size()];
        for (var district : result.districts()) {
            districts.put(district.id(), enter(Proof.name(district), district.seats(), district.divisor()));
        }
        for (var party : result.parties()) {
            parties.put(party.id(), enter(Proof.name(party), party.seats(), party.divisor()));
        }
    }

    static void check(Result result, List<String> faults) {
        var lower = new Lower(result, faults);
        var leaders = lower.leaders();
        int before = faults.size();
        lower.checkRoundings(leaders);
        if (faults.size() == before) {
            lower.checkRanges();
        }
        lower.checkTotals();
        if (faults.size() == before) {
            lower.checkTies();
            lower.checkWaivers(leaders);
        }
    }

    /** Without a divisor, a district's or party's lists cannot be rounded, which is harmless only if it has no seats. */
    private int enter(String name, int seats, @Nullable Divisor divisor) {
        if (divisor == null && seats > 0) {
            faults.add(name + " has seats, but no divisor");
        }
        totals[names.size()] = seats;
        names.add(name);
        leeways.add(new Leeway(divisor));
        return names.size() - 1;
    }

    /** By district, the parties that the majority condition gives a seat there, unless it is waived. */
    private Map<String, Set<String>> leaders() {
        var leaders = new HashMap<String, Set<String>>();
        if (result.rules().winnerTakesOne()) {
            var most = new HashMap<String, Long>();
            result.cells().forEach(cell -> most.merge(cell.district(), weight(cell), Math::max));
            for (var cell : result.cells()) {
                if (weight(cell) > 0 && weight(cell) == most.getOrDefault(cell.district(), 0L)) {
                    leaders.computeIfAbsent(cell.district(), id -> new HashSet<>())
                            .add(cell.party());
                }
            }
            leaders.entrySet().removeIf(entry -> entry.getValue().size() > totals[number(districts, entry.getKey())]);
            leaders.values().forEach(strongest -> strongest.removeIf(party -> totals[number(parties, party)] == 0));
        }
        return leaders;
    }

    private static boolean entitled(Cell cell, Map<String, Set<String>> leaders, List<String> waived) {
        var strongest = leaders.get(cell.district());
        return strongest != null && strongest.contains(cell.party()) && !waived.contains(cell.district());
    }

    private void checkRoundings(Map<String, Set<String>> leaders) {
        for (var cell : result.cells()) {
            boolean entitled = entitled(cell, leaders, result.waived());
            var fault = Leeway.round(
                    new Leeway.Claim(Ratio.of(weight(cell), 1), cell.seats(), cell.tie(), entitled, cell.guaranteed()),
                    result.rules().subRounding(),
                    leeways.get(row(cell)),
                    leeways.get(column(cell)));
            if (fault != null) {
                faults.add(Proof.name(cell) + " " + fault);
            }
        }
    }

    private void checkRanges() {
        for (int node = 0; node < totals.length; node++) {
            var range = node < districts.size()
                    ? result.districts().get(node).range()
                    : result.parties().get(node - districts.size()).range();
            if (!leeways.get(node).matches(range)) {
                faults.add("the range of the divisor of " + names.get(node) + " is wrong");
            }
        }
    }

    private void checkTotals() {
        var seats = new long[totals.length];
        var open = new boolean[totals.length];
        for (var cell : result.cells()) {
            for (int node : new int[] {row(cell), column(cell)}) {
                seats[node] += cell.seats();
                open[node] |= cell.tie() == Tie.OPEN;
            }
        }
        for (int node = 0; node < totals.length; node++) {
            if (open[node] ? seats[node] >= totals[node] : seats[node] != totals[node]) {
                faults.add("the lists of " + names.get(node) + " have " + seats[node] + " seats"
                        + (open[node] ? " and an open tie" : "") + ", but its total is " + totals[node]);
            }
        }
    }

    /** Every open list must be able to go either way now, and every list that is marked at all before the lots. */
    private void checkTies() {
        var now = new Filling(totals, districts.size());
        var beforeLots = new Filling(totals, districts.size());
        for (var cell : result.cells()) {
            int certain = cell.seats() - (cell.tie() == Tie.WON ? 1 : 0);
            now.add(row(cell), column(cell), cell.seats(), cell.tie() == Tie.OPEN ? 1 : 0);
            beforeLots.add(row(cell), column(cell), certain, cell.tie() == null ? 0 : 1);
        }
        if (!now.meetsTotals()) {
            faults.add("no way of settling the open ties meets the seats of all districts and parties");
        } else if (!now.leavesEveryChoiceOpen() || !beforeLots.meetsTotals() || !beforeLots.leavesEveryChoiceOpen()) {
            faults.add("a list is marked as tied, although only one way of rounding it meets the totals");
        } else {
            checkLosers(now);
        }
    }

    /** Lots name only winners, so a list has lost just if the winners leave no way for it to get the seat. */
    private void checkLosers(Filling filling) {
        var losers =
                result.cells().stream().filter(cell -> cell.tie() == Tie.LOST).toList();
        losers.forEach(cell -> filling.add(row(cell), column(cell), 0, 1));
        var reach = new HashMap<Integer, Set<Integer>>();
        for (var cell : losers) {
            if (reach.computeIfAbsent(column(cell), party -> filling.reach(party, true))
                    .contains(row(cell))) {
                faults.add(Proof.name(cell) + " is marked as having lost a lot, but could still get the seat");
            }
        }
    }

    /** No waiver may be one that could be taken back while the others stay. */
    private void checkWaivers(Map<String, Set<String>> leaders) {
        boolean everyoneSeated =
                Ratio.squaredPoint(result.rules().subRounding(), 1).isZero();
        for (var id : result.waived()) {
            var others =
                    result.waived().stream().filter(other -> !other.equals(id)).toList();
            var filling = new Filling(totals, districts.size());
            for (var cell : result.cells()) {
                if (weight(cell) > 0) {
                    int least = everyoneSeated || entitled(cell, leaders, others) ? 1 : 0;
                    filling.add(row(cell), column(cell), least, Integer.MAX_VALUE);
                }
            }
            if (filling.meetsTotals()) {
                faults.add("the majority condition is waived in district \"" + id + "\", although it could hold there");
            }
        }
    }

    /** A list's votes count only if its party reached the quorum. */
    private long weight(Cell cell) {
        return result.parties().get(column(cell) - districts.size()).eligible() ? cell.votes() : 0;
    }

    private int row(Cell cell) {
        return number(districts, cell.district());
    }

    private int column(Cell cell) {
        return number(parties, cell.party());
    }

    private static int number(Map<String, Integer> numbers, String id) {
        return Objects.requireNonNull(numbers.get(id));
    }
}
