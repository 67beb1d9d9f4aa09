package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.explain.claims.QuorumVerdict;
import org.seatproof.site.figure.WorkedRounding;
import org.seatproof.site.figure.WorkedSupport;

/**
 * One party's list in one district.
 *
 * @param column its party's index among the election's parties
 * @param href of its place on the district's page
 * @param share of the district's party votes, in per cent
 * @param counted whether its district has any votes, without which the share means nothing
 * @param bar that share's length in the district's chart, in per cent
 * @param partyBar its length in the party's chart
 * @param change in seats, where the previous election had this district
 * @param actual its seats under the law in force, in a study that states them
 * @param support null where supports are plain votes, or the district has no seats
 * @param worked null where the list takes no part in the subapportionment
 * @param unworked why {@code worked} is null
 * @param toGain what would have brought it another seat
 * @param toLose what would have cost it one
 */
public record ListView(
        NamedLink district,
        NamedLink party,
        int column,
        String href,
        long votes,
        BigDecimal share,
        boolean counted,
        String bar,
        String partyBar,
        boolean eligible,
        int seats,
        Result.@Nullable Tie tie,
        boolean guaranteed,
        @Nullable Integer change,
        @Nullable ActualComparison actual,
        @Nullable WorkedSupport support,
        @Nullable WorkedRounding worked,
        @Nullable Unworked unworked,
        List<Result.Standing> candidates,
        CandidateGroups groups,
        int vacant,
        @Nullable MarginView toGain,
        @Nullable MarginView toLose) {

    /** Why a list has no worked rounding. */
    public enum Unworked {
        SEATS_NOT_KNOWN,
        MISSED_QUORUM,
        BELOW_QUORUM_SO_FAR,
        NOT_COMPETING,
        /** Its party or its district has no seats. */
        NO_SEATS;

        static Unworked of(Result.Stage stage, QuorumVerdict verdict) {
            return switch (verdict) {
                case NOT_COMPETING -> NOT_COMPETING;
                case MISSED -> MISSED_QUORUM;
                case BELOW_SO_FAR -> BELOW_QUORUM_SO_FAR;
                default -> stage == Result.Stage.LISTS ? NO_SEATS : SEATS_NOT_KNOWN;
            };
        }
    }

    public static String href(NamedLink district, NamedLink party) {
        return district.href() + "#list-" + party.slug();
    }
}
