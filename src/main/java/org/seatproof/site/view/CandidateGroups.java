package org.seatproof.site.view;

import java.util.List;
import org.seatproof.election.Result;
import org.seatproof.proof.ProvedResult;

/**
 * A list's candidates by rank, in the two groups that its pages show.
 *
 * @param elected with those whom a lot may still elect; empty while the list's seats are not known
 * @param others who all have the same kind of prospect
 */
public record CandidateGroups(List<RankedCandidate> elected, List<RankedCandidate> others) {
    static CandidateGroups of(ProvedResult proved, Result.Cell list) {
        var all = list.candidates().stream()
                .map(each -> RankedCandidate.of(proved, list, each))
                .toList();
        int elected = proved.result().stage() != Result.Stage.LISTS
                ? 0
                : (int) all.stream()
                        .filter(each -> each.mandate() != Result.Mandate.SUBSTITUTE)
                        .count();
        return new CandidateGroups(all.subList(0, elected), all.subList(elected, all.size()));
    }
}
