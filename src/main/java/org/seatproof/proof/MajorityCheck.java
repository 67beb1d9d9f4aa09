package org.seatproof.proof;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.proof.Theorem.Claim;

/**
 * The majority condition: each district's strongest list has a seat there, unless the condition is waived. A list is
 * marked as guaranteed just if its quotient does not earn that seat, and every waiver is needed.
 */
final class MajorityCheck {
    private final ResultMatrix matrix;
    private final Set<String> waived;

    /** By district, the votes of its strongest list, where the condition guarantees that a seat. */
    private final Map<String, Long> winningVotes = new HashMap<>();

    MajorityCheck(ResultMatrix matrix) {
        this.matrix = matrix;
        var result = matrix.result();
        waived = new HashSet<>(result.waived());
        for (var district : result.districts()) {
            var lists = matrix.lists(district);
            long most = lists.stream().mapToLong(matrix::admittedVotes).max().orElse(0);
            long strongest = lists.stream()
                    .filter(list -> matrix.admittedVotes(list) == most)
                    .count();
            if (result.rules().winnerTakesOne() && most > 0 && strongest <= district.seats()) {
                winningVotes.put(district.id(), most);
            }
        }
    }

    /** Whether the condition gives this list a seat. A party without seats is guaranteed none. */
    boolean entitles(Cell list) {
        return entitles(list, waived);
    }

    private boolean entitles(Cell list, Set<String> exceptIn) {
        return matrix.admittedVotes(list) == winningVotes.getOrDefault(list.district(), -1L)
                && matrix.party(list).seats() > 0
                && !exceptIn.contains(list.district());
    }

    void check(Theorem theorem, List<String> faults) {
        if (matrix.result().stage() != Result.Stage.LISTS) {
            return;
        }
        matrix.result().cells().forEach(list -> checkGuarantee(list, theorem.claim(list), faults));
        if (faults.isEmpty()) {
            matrix.result().waived().forEach(district -> checkWaiver(district, faults));
        }
    }

    private void checkGuarantee(Cell list, Claim claim, List<String> faults) {
        boolean entitled = entitles(list);
        if (entitled && list.seats() - (list.tie() == Result.Tie.WON ? 1 : 0) < 1) {
            faults.add(Names.of(list) + " must have at least one seat without a lot");
        } else if (list.guaranteed()
                && !(entitled
                        && list.seats() == 1
                        && list.tie() == null
                        && claim.quotient().atMost(claim.low()))) {
            faults.add(Names.of(list) + " is wrongly marked as needing the guarantee");
        }
    }

    /** No waiver may be one that could be taken back while the others stay. */
    private void checkWaiver(String district, List<String> faults) {
        var others = new HashSet<>(waived);
        others.remove(district);
        if (totalsCanBeMet(others)) {
            faults.add(
                    "the majority condition is waived in district \"" + district + "\", although it could hold there");
        }
    }

    /** Whether any apportionment exists, if the condition is waived in just these districts. */
    boolean totalsCanBeMet(Set<String> waivedIn) {
        var result = matrix.result();
        boolean everyListSeated = Theorem.point(result.rules().subRounding(), 1).isZero();
        var flow = new MaxFlow(result);
        for (var list : result.cells()) {
            if (matrix.admittedVotes(list) > 0) {
                flow.add(list, everyListSeated || entitles(list, waivedIn) ? 1 : 0, Integer.MAX_VALUE);
            }
        }
        return flow.meetTotals();
    }
}
