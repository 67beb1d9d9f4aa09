package org.seatproof.apportion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the fewest rows whose guarantees must be lifted for a problem to have a solution.
 *
 * <p>With one guarantee to a row, that is a flow which rewards each guarantee kept. Rows with several make it as hard as
 * vertex cover, so those are searched by branch and bound, within a budget.
 */
final class WaiverSearch {
    private record Attempt(BitSet unmet, BitSet avoidable, int bound, int partlyMet) {}

    /** Divisible by every likely number of guarantees in a row. */
    private static final long ROW_REWARD = 720_720;

    /** In cells and seats, over all flows solved. */
    private static final long BUDGET = 20_000_000;

    private final MatrixProblem problem;
    private final int[] guaranteed;
    private final int[] perRow;
    private final CellGraph doubled;
    private long spent;

    private WaiverSearch(MatrixProblem problem) {
        this.problem = problem;
        var graph = problem.graph();
        guaranteed = IntStream.range(0, graph.cells())
                .filter(cell -> problem.least()[cell] > 0)
                .toArray();
        perRow = graph.totals(problem.least());
        // A guaranteed seat is a cell of its own, beside the one that holds any further seats.
        doubled = graph.only(IntStream.concat(Arrays.stream(guaranteed), IntStream.range(0, graph.cells()))
                .toArray());
    }

    /** Empty if the problem has no solution even without guarantees. */
    static Optional<Waivers> of(MatrixProblem problem) {
        var lifting = new WaiverSearch(problem);
        return lifting.attempt(new BitSet(), new BitSet()).map(lifting::fewest);
    }

    private Waivers fewest(Attempt first) {
        if (Arrays.stream(guaranteed).allMatch(cell -> perRow[problem.graph().row(cell)] == 1)) {
            var choices = (BitSet) first.unmet().clone();
            choices.or(first.avoidable());
            return new Waivers(
                    first.unmet().stream().boxed().toList(),
                    choices.stream().boxed().toList(),
                    true);
        }
        var best = first.unmet();
        for (var better = Optional.of(best); better.isPresent(); ) {
            best = better.get();
            better = search(new BitSet(), new BitSet(), best.cardinality() - 1);
        }
        if (spent > BUDGET) {
            best = withoutNeedless(best);
        }
        var choices = (BitSet) best.clone();
        for (int row = 0; row < doubled.rows(); row++) {
            if (perRow[row] > 0 && !choices.get(row)) {
                search(with(new BitSet(), row), new BitSet(), best.cardinality())
                        .ifPresent(choices::or);
            }
        }
        return new Waivers(
                best.stream().boxed().toList(), choices.stream().boxed().toList(), spent <= BUDGET);
    }

    /** Even a set that may not be the smallest must hold no row that could be left out. */
    private BitSet withoutNeedless(BitSet lifted) {
        var needed = lifted;
        for (int row = needed.nextSetBit(0); row >= 0; row = needed.nextSetBit(row + 1)) {
            var kept = (BitSet) needed.clone();
            kept.flip(0, doubled.rows());
            needed = attempt(new BitSet(), with(kept, row)).map(Attempt::unmet).orElse(needed);
        }
        return needed;
    }

    /** At most {@code limit} rows that will do, among them all of {@code lifted} and none of {@code kept}. */
    private Optional<BitSet> search(BitSet lifted, BitSet kept, int limit) {
        if (lifted.cardinality() > limit || spent > BUDGET) {
            return Optional.empty();
        }
        var attempt = attempt(lifted, kept).orElse(null);
        if (attempt == null || attempt.bound() > limit) {
            return Optional.empty();
        }
        if (attempt.unmet().cardinality() <= limit) {
            return Optional.of(attempt.unmet());
        }
        int row = attempt.partlyMet();
        return search(with(lifted, row), kept, limit).or(() -> search(lifted, with(kept, row), limit));
    }

    private Optional<Attempt> attempt(BitSet lifted, BitSet kept) {
        var reward = new long[doubled.cells()];
        var least = new int[doubled.cells()];
        var most = new int[doubled.cells()];
        Arrays.fill(most, problem.ceiling());
        for (int k = 0; k < guaranteed.length; k++) {
            int row = doubled.row(k);
            reward[k] = lifted.get(row) ? 0 : ROW_REWARD / perRow[row];
            least[k] = kept.get(row) ? 1 : 0;
            most[k] = 1;
        }
        spent += doubled.cells() + problem.ceiling() + 100;
        var flat = new long[problem.ceiling() + 1];
        var flow = new SeatFlow(doubled, reward, flat, least, most, problem.totals(), new long[doubled.nodes()]);
        return TieAndTransfer.finish(flow) ? Optional.of(assess(flow, reward, lifted)) : Optional.empty();
    }

    private Attempt assess(SeatFlow flow, long[] reward, BitSet lifted) {
        var unmet = (BitSet) lifted.clone();
        var missed = new int[doubled.rows()];
        long lost = 0;
        for (int k = 0; k < guaranteed.length; k++) {
            if (flow.seats[k] == 0 && reward[k] > 0) {
                unmet.set(doubled.row(k));
                missed[doubled.row(k)]++;
                lost += reward[k];
            }
        }
        var avoidable = new BitSet();
        Arrays.stream(CheapCycles.cells(flow, 0))
                .filter(cell -> cell < guaranteed.length)
                .forEach(cell -> avoidable.set(doubled.row(cell)));
        int partlyMet = unmet.stream()
                .filter(row -> missed[row] > 0 && missed[row] * (ROW_REWARD / perRow[row]) < ROW_REWARD)
                .findFirst()
                .orElse(-1);
        int bound = lifted.cardinality() + (int) ((lost + ROW_REWARD - 1) / ROW_REWARD);
        return new Attempt(unmet, avoidable, bound, partlyMet);
    }

    private static BitSet with(BitSet rows, int row) {
        var more = (BitSet) rows.clone();
        more.set(row);
        return more;
    }
}
