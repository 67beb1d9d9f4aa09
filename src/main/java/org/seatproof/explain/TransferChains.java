package org.seatproof.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.explain.matrix.SeatMatrix;

/** Splits the difference between two ways of filling the same districts into chains of transfers, shortest first. */
final class TransferChains {
    private final SeatMatrix matrix;
    private final int[] goal;

    /** For each cell, the seats that it has yet to gain, or to lose if negative. */
    private final int[] change;

    /** For each party, the seats that it still has too many. */
    private final int[] excess;

    /** A chain up to its latest transfer. {@code surprising} counts its transfers within a surprising pair. */
    private record PartialChain(@Nullable PartialChain before, int giver, int taker, int surprising) {}

    private TransferChains(SeatMatrix matrix, int[] start, int[] goal) {
        this.matrix = matrix;
        this.goal = goal;
        change = new int[goal.length];
        excess = new int[matrix.parties()];
        for (int cell = 0; cell < change.length; cell++) {
            change[cell] = goal[cell] - start[cell];
            excess[cell % excess.length] -= change[cell];
        }
    }

    static List<TransferChain> between(SeatMatrix matrix, int[] start, int[] goal) {
        var splitter = new TransferChains(matrix, start, goal);
        var chains = new ArrayList<TransferChain>();
        for (var chain = splitter.shortest(splitter.partiesWith(1), splitter.partiesWith(-1));
                chain != null;
                chain = splitter.shortest(splitter.partiesWith(1), splitter.partiesWith(-1))) {
            chains.add(splitter.take(chain));
        }
        for (int party = 0; party < matrix.parties(); party++) {
            var only = new BitSet();
            only.set(party);
            for (var chain = splitter.shortest(only, only); chain != null; chain = splitter.shortest(only, only)) {
                chains.add(splitter.take(chain));
            }
        }
        return List.copyOf(chains);
    }

    private BitSet partiesWith(int sign) {
        var parties = new BitSet();
        for (int party = 0; party < excess.length; party++) {
            parties.set(party, Integer.signum(excess[party]) == sign);
        }
        return parties;
    }

    /** Of the shortest chains, one that most often passes a seat straight between the lists of a surprising pair. */
    private @Nullable PartialChain shortest(BitSet starts, BitSet ends) {
        var reached = new PartialChain[excess.length];
        var seen = (BitSet) starts.clone();
        seen.andNot(ends);
        for (var frontier = starts; !frontier.isEmpty(); ) {
            var next = new PartialChain[excess.length];
            for (int party = frontier.nextSetBit(0); party >= 0; party = frontier.nextSetBit(party + 1)) {
                extend(reached[party], party, seen, next);
            }
            frontier = new BitSet();
            PartialChain best = null;
            for (int party = 0; party < next.length; party++) {
                frontier.set(party, next[party] != null);
                if (next[party] != null && ends.get(party) && isBetter(next[party], best)) {
                    best = next[party];
                }
            }
            if (best != null) {
                return best;
            }
            seen.or(frontier);
            reached = next;
        }
        return null;
    }

    private void extend(@Nullable PartialChain before, int party, BitSet seen, PartialChain[] next) {
        for (int district = 0; district < matrix.districts(); district++) {
            int giver = matrix.cell(district, party);
            matrix.steps().take(change[giver] < 0 ? 2L * next.length : 1);
            for (int other = 0; change[giver] < 0 && other < next.length; other++) {
                int taker = matrix.cell(district, other);
                if (change[taker] > 0 && !seen.get(other)) {
                    boolean surprising = matrix.votes(taker) < matrix.votes(giver) && goal[taker] > goal[giver];
                    int count = (before == null ? 0 : before.surprising) + (surprising ? 1 : 0);
                    var chain = new PartialChain(before, giver, taker, count);
                    next[other] = isBetter(chain, next[other]) ? chain : next[other];
                }
            }
        }
    }

    private static boolean isBetter(PartialChain chain, @Nullable PartialChain best) {
        return best == null || chain.surprising > best.surprising;
    }

    private TransferChain take(PartialChain last) {
        var cells = new ArrayList<Integer>();
        for (var chain = last; chain != null; chain = chain.before) {
            change[chain.giver]++;
            change[chain.taker]--;
            excess[chain.giver % excess.length]--;
            excess[chain.taker % excess.length]++;
            cells.addAll(0, List.of(chain.giver, chain.taker));
        }
        return TransferChain.along(matrix, cells);
    }
}
