package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The seats of all lists at one point of the search for the divisors.
 *
 * @param changed whether some list's seats differ from the matrix before
 * @param raised whether some list has its seat only by the majority condition
 */
public record TraceMatrix(List<Line> parties, List<DistrictLine> districts, boolean changed, boolean raised) {

    /**
     * A party or a district, with the sum of its lists' seats.
     *
     * @param divisor null after the transfers, which state none
     * @param excess the seats that it has too many, or too few if negative
     */
    public record Line(NamedLink of, @Nullable BigDecimal divisor, int seats, int due, int excess) {}

    /** A district with a cell for each party; null where the party has no list. */
    public record DistrictLine(Line total, List<@Nullable TracedList> cells) {}

    /** A list's seats; {@code tied} if its quotient could be rounded the other way. */
    public record TracedList(long votes, int seats, boolean changed, boolean tied, boolean raised) {}
}
