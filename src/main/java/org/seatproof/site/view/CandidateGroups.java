package org.seatproof.site.view;

import java.util.List;
import org.seatproof.election.Result;

/**
 * A list's candidates by rank, in the two groups that its pages show.
 *
 * @param elected with those whom a lot may still elect; empty while the list's seats are not known
 */
public record CandidateGroups(List<Result.Standing> elected, List<Result.Standing> others) {
    static CandidateGroups of(Result.Cell cell, Result.Stage stage) {
        var all = cell.candidates();
        int elected = stage != Result.Stage.LISTS
                ? 0
                : (int) all.stream()
                        .filter(each -> each.mandate() != Result.Mandate.SUBSTITUTE)
                        .count();
        return new CandidateGroups(all.subList(0, elected), all.subList(elected, all.size()));
    }
}
