package org.seatproof.site.view;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.site.figure.WorkedRounding;
import org.seatproof.site.figure.WorkedSupport;

/**
 * One party's list in one district.
 *
 * @param href of its place on the district's page
 * @param share of the district's party votes, in per cent
 * @param bar that share's length in the district's chart, in per cent
 * @param partyBar its length in the party's chart
 * @param change in seats, where the previous election had this district
 * @param support null where supports are plain votes, or the district has no seats
 * @param worked null where the list takes no part in the subapportionment
 * @param toGain what would have brought it another seat
 * @param toLose what would have cost it one
 */
public record ListView(
        NamedLink district,
        NamedLink party,
        String href,
        long votes,
        BigDecimal share,
        String bar,
        String partyBar,
        boolean eligible,
        int seats,
        Result.@Nullable Tie tie,
        boolean guaranteed,
        @Nullable Integer change,
        @Nullable WorkedSupport support,
        @Nullable WorkedRounding worked,
        List<Result.Standing> candidates,
        CandidateGroups groups,
        int vacant,
        @Nullable MarginView toGain,
        @Nullable MarginView toLose) {

    static String href(NamedLink district, NamedLink party) {
        return district.href() + "#list-" + party.slug();
    }
}
