package org.seatproof.explain.matrix;

import org.jspecify.annotations.Nullable;

/**
 * A way for one seat to travel: a district gives it to a list, that list's party gives up a seat elsewhere, the
 * district there gives that seat to another list, and so on. A route is known by its last step, and holds only as
 * long as the seats stay as they were.
 */
final class Route {
    /** Null at the start, where no step has been taken. */
    final @Nullable Route before;

    final int cell;
    final boolean gains;

    /** The logarithm of the cost, in the units of {@link Ratio}. */
    final long log;

    private @Nullable Ratio cost;

    Route(@Nullable Route before, int cell, boolean gains, long log) {
        this.before = before;
        this.cell = cell;
        this.gains = gains;
        this.log = log;
    }

    static Route start() {
        return new Route(null, -1, false, 0);
    }

    /** The prices of the seats gained, over those of the seats given up. */
    Ratio cost(Network network) {
        if (cost == null) {
            if (before == null) {
                cost = network.one;
            } else if (gains) {
                cost = before.cost(network).times(network.price(cell, network.seats(cell) + 1));
            } else {
                cost = before.cost(network).over(network.price(cell, network.seats(cell)));
            }
        }
        return cost;
    }
}
