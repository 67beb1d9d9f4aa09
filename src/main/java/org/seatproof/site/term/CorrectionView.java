package org.seatproof.site.term;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.diff.ResultDiff;
import org.seatproof.election.ElectionInfo;
import org.seatproof.site.view.ElectionInputs;
import org.seatproof.site.view.Overview;
import org.seatproof.site.view.Slugs;

/**
 * A correction that keeps the result that it replaces, and how the next result that is kept differs from that.
 *
 * @param href of the superseded file, from the election's data folder
 * @param until the day on which that next result was itself replaced; null if it is the present one
 * @param votes the first of the lists' and municipalities' changed votes
 * @param candidateVotes likewise
 * @param votesLeftOut how many more of both kinds there are
 */
record CorrectionView(
        ElectionInfo.Correction correction,
        String href,
        @Nullable LocalDate until,
        ResultDiff diff,
        boolean seatsOrPeopleDiffer,
        List<ResultDiff.VoteChange> votes,
        List<ResultDiff.CandidateVoteChange> candidateVotes,
        int votesLeftOut) {
    private static final int MOST_VOTE_ROWS = 500;

    /** The latest first. */
    static List<CorrectionView> of(ElectionInputs inputs, Overview overview) {
        var views = new ArrayList<CorrectionView>();
        var after = inputs.proved();
        LocalDate until = null;
        for (int i = overview.corrections().size() - 1; i >= 0; i--) {
            var correction = overview.corrections().get(i);
            var before =
                    correction.replaces() == null ? null : inputs.superseded().get(correction.replaces());
            if (before != null) {
                var diff = ResultDiff.of(before, after);
                var votes = diff.votes().stream().limit(MOST_VOTE_ROWS).toList();
                var candidateVotes =
                        diff.candidateVotes().stream().limit(MOST_VOTE_ROWS).toList();
                int leftOut = diff.votes().size()
                        - votes.size()
                        + diff.candidateVotes().size()
                        - candidateVotes.size();
                var href = Slugs.link("input/" + correction.replaces());
                views.add(new CorrectionView(
                        correction, href, until, diff, diff.seatsOrPeopleDiffer(), votes, candidateVotes, leftOut));
                after = before;
                until = correction.date();
            }
        }
        return views;
    }
}
