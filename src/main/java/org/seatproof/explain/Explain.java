package org.seatproof.explain;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.seatproof.election.Result;
import org.seatproof.explain.Facts.Analysis;
import org.seatproof.explain.compare.OtherMethods;
import org.seatproof.explain.margin.MarginSearch;
import org.seatproof.explain.matrix.SeatMatrix;
import org.seatproof.proof.ProvedResult;

/** Works out the facts that explain a result. */
public final class Explain {
    /** No analysis is made for more parties than this. */
    public static final int MOST_PARTIES = 200;

    /** No analysis is made for more seats than this. */
    public static final int MOST_SEATS = 10_000;

    /** No analysis is made where districts × parties is more than this. */
    public static final int MOST_CELLS = 20_000;

    /** Margins are left out for more parties than this. */
    public static final int MOST_PARTIES_FOR_MARGINS = 100;

    /** Margins are left out for more seats than this. */
    public static final int MOST_SEATS_FOR_MARGINS = 3_000;

    /** Margins are left out where districts × parties is more than this. */
    public static final int MOST_CELLS_FOR_MARGINS = 6_000;

    private Explain() {}

    /**
     * The facts about a result, or {@link Facts#NONE} while its lists have no seats. Safe to call from many threads.
     */
    public static Facts of(ProvedResult proved) {
        var result = proved.result();
        if (result.stage() != Result.Stage.LISTS || result.size() == 0) {
            return Facts.NONE;
        }
        long cells = (long) result.districts().size() * result.parties().size();
        if (result.parties().size() > MOST_PARTIES || result.size() > MOST_SEATS || cells > MOST_CELLS) {
            return new Facts(null, null, null, null, Collections.unmodifiableSet(EnumSet.allOf(Analysis.class)));
        }
        boolean margins = result.parties().size() <= MOST_PARTIES_FOR_MARGINS
                && result.size() <= MOST_SEATS_FOR_MARGINS
                && cells <= MOST_CELLS_FOR_MARGINS;
        var matrix = new SeatMatrix(proved);
        return new Facts(
                matrix.awaitsLot() ? null : Rebalancer.rebalancing(matrix),
                margins ? MarginSearch.margins(matrix) : null,
                ScalingTracer.trace(matrix),
                OtherMethods.compare(matrix),
                margins ? Set.of() : Set.of(Analysis.MARGINS));
    }
}
