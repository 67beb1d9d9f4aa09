package org.seatproof.site.view;

import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.explain.claims.Prospect;
import org.seatproof.proof.ProvedResult;

/**
 * A candidate in a table.
 *
 * @param number the place in line of a substitute, and otherwise the rank; null while the list has no votes
 * @param lot what a lot has to do with the seat or the rank; null if nothing
 */
public record RankedCandidate(
        String name,
        long votes,
        Result.Mandate mandate,
        Prospect prospect,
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

    public static RankedCandidate of(ProvedResult proved, Result.Cell list, Result.Standing candidate) {
        var prospect = Prospect.of(proved, list, candidate);
        int number = prospect instanceof Prospect.Substitute substitute ? substitute.inLine() : candidate.rank();
        boolean uncounted = prospect instanceof Prospect.NotYetKnown && list.votes() == 0;
        return new RankedCandidate(
                candidate.name(),
                candidate.votes(),
                candidate.mandate(),
                prospect,
                uncounted ? null : number,
                lot(prospect, candidate.tie()));
    }

    private static @Nullable Lot lot(Prospect prospect, Result.@Nullable Tie tie) {
        if (prospect instanceof Prospect.AwaitsLot) {
            return Lot.DECIDES_SEAT;
        } else if (prospect instanceof Prospect.TiedSoFar) {
            return Lot.TIED_SO_FAR;
        } else if (tie == null || (tie == Result.Tie.OPEN && prospect instanceof Prospect.NotElectedSoFar)) {
            return null;
        }
        return switch (tie) {
            case OPEN -> Lot.DECIDES_RANK;
            case WON -> Lot.WON;
            case LOST -> Lot.LOST;
        };
    }
}
