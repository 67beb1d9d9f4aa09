package org.seatproof.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.apportion.Position;

/** The majority condition: each district's strongest list gets at least one seat there. */
public final class MajorityCondition {
    private MajorityCondition() {}

    /**
     * The guaranteed cells. Lists that tie for strongest are all guaranteed if the district has a seat for each, and
     * otherwise none is. A party without seats is guaranteed nothing, and nobody inherits its guarantee.
     *
     * @param votes of the {@link VoteMatrix#admitted admitted} parties
     * @param waived the indices of the districts in which the condition is lifted
     */
    public static List<Position> guarantees(
            long[][] votes, int[] magnitudes, int[] partySeats, Collection<Integer> waived) {
        var cells = new ArrayList<Position>();
        for (int district = 0; district < votes.length; district++) {
            var strongest = strongest(votes[district]);
            if (strongest.size() <= magnitudes[district] && !waived.contains(district)) {
                for (int party : strongest) {
                    if (partySeats[party] > 0) {
                        cells.add(new Position(district, party));
                    }
                }
            }
        }
        return Collections.unmodifiableList(cells);
    }

    /** The parties with the most votes in a district; none if nobody has any. */
    static List<Integer> strongest(long[] votes) {
        long most = Arrays.stream(votes).reduce(1, Math::max);
        return IntStream.range(0, votes.length)
                .filter(party -> votes[party] == most)
                .boxed()
                .toList();
    }
}
