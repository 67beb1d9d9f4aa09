package org.seatproof.election;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a list's party votes came about in a place. A figure is null where it is not known.
 *
 * @param additionalVotes the empty lines of the ballots that it heads: its party votes less its candidates' votes
 * @param unchangedBallots those that it heads, and on which nothing was changed
 * @param changedBallots the others that it heads
 */
public record ListFigures(
        @Nullable Long additionalVotes,
        @Nullable Long unchangedBallots,
        @Nullable Long changedBallots) {
    public static final ListFigures UNKNOWN = new ListFigures(null, null, null);

    /** Each figure's sum, where every place has it. */
    public static ListFigures sum(List<ListFigures> places) {
        return new ListFigures(
                Ballots.sum(places, ListFigures::additionalVotes),
                Ballots.sum(places, ListFigures::unchangedBallots),
                Ballots.sum(places, ListFigures::changedBallots));
    }

    /** These figures, and the other's where one is unknown. */
    public ListFigures orElse(ListFigures other) {
        return new ListFigures(
                additionalVotes != null ? additionalVotes : other.additionalVotes,
                unchangedBallots != null ? unchangedBallots : other.unchangedBallots,
                changedBallots != null ? changedBallots : other.changedBallots);
    }

    /** All the ballots that it heads, if both kinds are known. */
    public @Nullable Long ballots() {
        return unchangedBallots == null || changedBallots == null
                ? null
                : Long.valueOf(unchangedBallots + changedBallots);
    }
}
