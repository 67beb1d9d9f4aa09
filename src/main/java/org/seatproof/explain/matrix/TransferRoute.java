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
        if (before == null) {
            return network.one;
        }
        if (cost == null) {
            var price = network.price(cell, network.seats(cell) + (gains ? 1 : 0));
            cost = gains
                    ? before.cost(network).times(price)
                    : before.cost(network).over(price);
        }
        return cost;
    }
}
