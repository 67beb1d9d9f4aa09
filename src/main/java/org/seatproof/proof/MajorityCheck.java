package org.seatproof.proof;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;

/**
 * The majority condition: each district's strongest list has a seat there, unless the condition is waived. A list is
 * marked as guaranteed just if its quotient does not earn that seat, and every waiver is needed.
 */
final class MajorityCheck {
    private final ResultMatrix matrix;
    private final Set<String> waived;

    /** By district, the votes of its strongest list; 0 where the condition guarantees nothing. */
    private final long[] winningVotes;

    MajorityCheck(ResultMatrix matrix) {
        this.matrix = matrix;
        var result = matrix.result();
        waived = new HashSet<>(result.waived());
        winningVotes = new long[result.districts().size()];
        for (int row = 0; result.rules().winnerTakesOne() && row < winningVotes.length; row++) {
            var district = result.districts().get(row);
            var lists = matrix.lists(district);
            long most = lists.stream().mapToLong(matrix::admittedVotes).max().orElse(0);
            long strongest = lists.stream()
                    .filter(list -> matrix.admittedVotes(list) == most)
                    .count();
            winningVotes[row] = strongest <= district.seats() ? most : 0;
        }
    }

    /** Whether the condition gives this list a seat. A party without seats is guaranteed none. */
    boolean entitles(Cell list) {
        return matrix.result().rules().winnerTakesOne() && entitles(list, waived);
    }

    private boolean entitles(Cell list, Set<String> exceptIn) {
        long votes = winningVotes[matrix.row(list)];
        return votes > 0
                && matrix.admittedVotes(list) == votes
                && matrix.party(list).seats() > 0
                && !exceptIn.contains(list.district());
    }

    void check(List<ListClaim> lists, List<String> faults) {
        lists.forEach(list -> checkGuarantee(list.list(), list.claim(), faults));
        if (faults.isEmpty() && matrix.result().stage() == Result.Stage.LISTS) {
            matrix.result().waived().forEach(district -> checkWaiver(district, faults));
        }
    }

    private void checkGuarantee(Cell list, Claim claim, List<String> faults) {
        boolean entitled = entitles(list);
        if (entitled && claim.certain() < 1) {
            faults.add(Names.of(list) + " must have at least one seat without a lot");
        } else if (list.guaranteed()
                && !(entitled && list.seats() == 1 && list.tie() == null && claim.versusLow() <= 0)) {
            faults.add(Names.of(list) + " is wrongly marked as needing the guarantee");
        }
    }

    /** No waiver may be one that could be taken back while the others stay. */
    private void checkWaiver(String district, List<String> faults) {
        var result = matrix.result();
        boolean everyListSeated =
                RoundingCheck.point(result.rules().subRounding(), 1).isZero();
        var others = new HashSet<>(waived);
        others.remove(district);
        var flow = new MaxFlow(matrix);
        for (var list : result.cells()) {
            if (matrix.admittedVotes(list) > 0) {
                flow.add(list, everyListSeated || entitles(list, others) ? 1 : 0, Integer.MAX_VALUE);
            }
        }
        if (flow.meetTotals()) {
            faults.add(
                    "the majority condition is waived in district \"" + district + "\", although it could hold there");
        }
    }
}
