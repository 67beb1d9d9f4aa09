package org.seatproof.explain.margin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How close each seat was, with quorum, support and both steps recomputed. A change counts once it is certain: reaching
 * a tie is not enough.
 *
 * @param lists one for each list, in the order of the result's cells
 * @param parties one for each party, in the result's order
 */
public record Margins(List<ListMargins> lists, List<PartyMargins> parties) {

    /**
     * The fewest party votes, added to or taken from one list, that change something.
     *
     * @param district where the votes are added or lost
     * @param changes every list whose seats then differ; where part of the new result would await a lot, only those
     *     that differ whatever the lot
     */
    public record Margin(String district, long votes, List<Change> changes) {}

    /** The seats that a list gains, or loses if negative. */
    public record Change(String district, String party, int seats) {}

    /** What would have brought a list one more seat, or cost it one; null where no number of votes does. */
    public record ListMargins(
            String district,
            String party,
            @Nullable Margin toGain,
            @Nullable Margin toLose) {}

    /**
     * The same for a party's total, in the one district where it takes the fewest votes.
     *
     * @param toQuorum the votes that an excluded party lacked, or whose loss would have excluded an admitted one; null
     *     without a quorum, or where no change to one list does it. Its changes are empty also where no apportionment
     *     would exist.
     */
    public record PartyMargins(
            String party,
            @Nullable Margin toGain,
            @Nullable Margin toLose,
            @Nullable Margin toQuorum) {}
}
