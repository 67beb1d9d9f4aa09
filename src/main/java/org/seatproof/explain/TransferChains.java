package org.seatproof.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.explain.TransferChain.Transfer;
import org.seatproof.explain.matrix.SeatMatrix;

/** Splits the difference between two ways of filling the same districts into chains of transfers, shortest first. */
final class TransferChains {
    private final SeatMatrix table;
    private final int[] goal;

    /** For each cell, the seats that it has yet to gain, or to lose if negative. */
    private final int[] change;

    /** For each party, the seats that it still has too many. */
    private final int[] excess;

    /** A chain in the making, known by its last transfer; {@code surprising} counts those against the votes. */
    private record Link(@Nullable Link before, int giver, int taker, int surprising) {}

    private TransferChains(SeatMatrix table, int[] start, int[] goal) {
        this.table = table;
        this.goal = goal;
        change = new int[goal.length];
        excess = new int[table.parties()];
        for (int cell = 0; cell < change.length; cell++) {
            change[cell] = goal[cell] - start[cell];
            excess[cell % excess.length] -= change[cell];
        }
    }

    static List<TransferChain> between(SeatMatrix table, int[] start, int[] goal) {
        var work = new TransferChains(table, start, goal);
        var chains = new ArrayList<TransferChain>();
        for (var link = work.shortest(work.partiesWith(1), work.partiesWith(-1));
                link != null;
                link = work.shortest(work.partiesWith(1), work.partiesWith(-1))) {
            chains.add(work.carryOut(link));
        }
        for (int party = 0; party < table.parties(); party++) {
            var only = new BitSet();
            only.set(party);
            for (var link = work.shortest(only, only); link != null; link = work.shortest(only, only)) {
                chains.add(work.carryOut(link));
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
    private @Nullable Link shortest(BitSet starts, BitSet ends) {
        var reached = new Link[excess.length];
        var seen = (BitSet) starts.clone();
        seen.andNot(ends);
        for (var front = starts; !front.isEmpty(); ) {
            var next = new Link[excess.length];
            for (int party = front.nextSetBit(0); party >= 0; party = front.nextSetBit(party + 1)) {
                extend(reached[party], party, seen, next);
            }
            front = new BitSet();
            Link best = null;
            for (int party = 0; party < next.length; party++) {
                front.set(party, next[party] != null);
                if (next[party] != null && ends.get(party) && beats(next[party], best)) {
                    best = next[party];
                }
            }
            if (best != null) {
                return best;
            }
            seen.or(front);
            reached = next;
        }
        return null;
    }

    private void extend(@Nullable Link before, int party, BitSet seen, Link[] next) {
        for (int district = 0; district < table.districts(); district++) {
            int giver = table.cell(district, party);
            for (int other = 0; change[giver] < 0 && other < next.length; other++) {
                int taker = table.cell(district, other);
                if (change[taker] > 0 && !seen.get(other)) {
                    boolean surprising = table.votes(taker) < table.votes(giver) && goal[taker] > goal[giver];
                    int count = (before == null ? 0 : before.surprising) + (surprising ? 1 : 0);
                    var link = new Link(before, giver, taker, count);
                    next[other] = beats(link, next[other]) ? link : next[other];
                }
            }
        }
    }

    private static boolean beats(Link link, @Nullable Link best) {
        return best == null || link.surprising > best.surprising;
    }

    private TransferChain carryOut(Link last) {
        var transfers = new ArrayDeque<Transfer>();
        for (var link = last; link != null; link = link.before) {
            change[link.giver]++;
            change[link.taker]--;
            excess[link.giver % excess.length]--;
            excess[link.taker % excess.length]++;
            transfers.addFirst(
                    new Transfer(table.districtOf(link.giver), table.partyOf(link.giver), table.partyOf(link.taker)));
        }
        return new TransferChain(List.copyOf(transfers));
    }
}
