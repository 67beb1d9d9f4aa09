package org.seatproof.explain.matrix;

import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.FastExactNumber;

/**
 * A way for one seat to travel: a district gives it to a list, that list's party gives up a seat elsewhere, the
 * district there gives that seat to another list, and so on. A route is a linked list from its last step
 * backward, and is valid only until the network's seats change.
 */
final class TransferRoute {
    /** Null at the start, where no step has been taken. */
    final @Nullable TransferRoute before;

    final int cell;
    final boolean gains;

    /** The logarithm of the cost, as {@link FastExactNumber#log()} gives it. */
    final long log;

    private @Nullable FastExactNumber cost;
    private @Nullable TransferRoute lastUncancelled;

    TransferRoute(@Nullable TransferRoute before, int cell, boolean gains, long log) {
        this.before = before;
        this.cell = cell;
        this.gains = gains;
        this.log = log;
    }

    static TransferRoute start() {
        return new TransferRoute(null, -1, false, 0);
    }

    /** The prices of the seats gained, over those of the seats given up. */
    FastExactNumber cost(TransferNetwork network) {
        if (cost == null) {
            if (before == null) {
                cost = network.one;
            } else if (gains) {
                cost = before.cost(network).times(network.price(cell, seat(network)));
            } else {
                cost = before.cost(network).over(network.price(cell, seat(network)));
            }
        }
        return cost;
    }

    /** Whether both routes pay the very same prices, once neighbouring steps with one price have cancelled out. */
    boolean hasSamePrices(TransferRoute other, TransferNetwork network) {
        var mine = lastUncancelled(network);
        var theirs = other.lastUncancelled(network);
        if (mine.before == null || theirs.before == null) {
            return mine.before == null && theirs.before == null;
        }
        return mine.gains == theirs.gains
                && mine.hasPriceOf(theirs, network)
                && mine.before.hasSamePrices(theirs.before, network);
    }

    /** The last step that no later one cancels. */
    private TransferRoute lastUncancelled(TransferNetwork network) {
        if (lastUncancelled == null) {
            var last = before == null ? this : before.lastUncancelled(network);
            lastUncancelled = last.before != null && last.gains != gains && hasPriceOf(last, network)
                    ? last.before.lastUncancelled(network)
                    : this;
        }
        return lastUncancelled;
    }

    private boolean hasPriceOf(TransferRoute other, TransferNetwork network) {
        return network.votes(cell) == network.votes(other.cell) && seat(network) == other.seat(network);
    }

    private int seat(TransferNetwork network) {
        return network.seats(cell) + (gains ? 1 : 0);
    }
}
