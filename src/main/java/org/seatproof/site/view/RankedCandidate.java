package org.seatproof.site.view;

import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.term.Standing;

/**
 * A candidate in a table.
 *
 * @param number the place in line of a substitute, and otherwise the rank on the day; null while the list has no
 *     votes, and for one who was not elected and is no substitute any more
 * @param prospect the standing, under the name by which offices' templates know it
 * @param lot what a lot has to do with the seat or the rank; null if nothing
 */
public record RankedCandidate(
        String name,
        long votes,
        Result.Mandate mandate,
        Standing prospect,
        People.PersonView person,
        @Nullable Integer number,
        @Nullable Lot lot) {
    /** The badges that speak of a lot. */
    public enum Lot {
        DECIDES_SEAT,
        DECIDES_RANK,
        WON,
        LOST,
        /** The count is unfinished, so no lot is due yet. */
        TIED_SO_FAR
    }

    public static RankedCandidate of(People people, Result.Cell list, Result.Standing candidate) {
        var person = people.candidate(list, candidate.name());
        var standing = person.standing();
        int number = standing instanceof Standing.Substitute substitute ? substitute.inLine() : candidate.rank();
        boolean outOfLine = candidate.mandate() == Result.Mandate.SUBSTITUTE
                && (standing.sits() || standing instanceof Standing.Left);
        boolean uncounted = standing instanceof Standing.NotYetKnown && list.votes() == 0;
        return new RankedCandidate(
                candidate.name(),
                candidate.votes(),
                candidate.mandate(),
                standing,
                person,
                uncounted || outOfLine ? null : number,
                lot(standing, candidate.tie()));
    }

    private static @Nullable Lot lot(Standing prospect, Result.@Nullable Tie tie) {
        if (prospect instanceof Standing.AwaitsLot) {
            return Lot.DECIDES_SEAT;
        } else if (prospect instanceof Standing.TiedSoFar) {
            return Lot.TIED_SO_FAR;
        } else if (tie == null || (tie == Result.Tie.OPEN && prospect instanceof Standing.NotElectedSoFar)) {
            return null;
        }
        return switch (tie) {
            case OPEN -> Lot.DECIDES_RANK;
            case WON -> Lot.WON;
            case LOST -> Lot.LOST;
        };
    }
}
