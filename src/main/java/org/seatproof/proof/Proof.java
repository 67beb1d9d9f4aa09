package org.seatproof.proof;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Stage;

/**
 * Proves a result. Seats that are roundings by some divisors, and that meet all totals, are the only such seats, ties
 * aside. So it is enough to redo each rounding and each sum.
 *
 * <p>The core is {@link SupportCheck}, {@link QuorumCheck}, {@link SuperapportionmentCheck},
 * {@link SubapportionmentCheck} and {@link RoundingCheck}: read those first. Every other check only refuses more.
 */
public final class Proof {
    private Proof() {}

    /**
     * For a result of our own count, in which a fault is a bug.
     *
     * @throws IllegalStateException if it has {@link #faults}
     */
    public static ProvedResult prove(Election election, Result result) {
        var faults = faults(election, result);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("the result of " + election.id() + " fails its proof: " + faults);
        }
        return new ProvedResult(election, result);
    }

    /** Why this is not the election's result, in English; nothing if it is proved. */
    public static List<String> faults(Election election, Result result) {
        var faults = new ArrayList<String>();
        InputCheck.check(election, result, faults);
        if (faults.isEmpty()) {
            WellFormedness.check(election, result, faults);
            election.districts().forEach(district -> MunicipalityCheck.check(district, faults));
        }
        if (faults.isEmpty()) {
            checkSeats(election, new ResultMatrix(result), faults);
        }
        return List.copyOf(faults);
    }

    private static void checkSeats(Election election, ResultMatrix matrix, List<String> faults) {
        var result = matrix.result();
        SupportCheck.check(matrix, faults);
        QuorumCheck.check(election, matrix, faults);
        var districts = MagnitudeCheck.check(result, faults);
        var parties = result.stage() == Stage.VOTES ? List.<Claim>of() : SuperapportionmentCheck.check(result, faults);
        var lists = result.stage() == Stage.LISTS ? SubapportionmentCheck.check(matrix, faults) : List.<ListClaim>of();
        if (!faults.isEmpty()) {
            return;
        }

        var majority = new MajorityCheck(matrix);
        TieCheck.checkOneDivisor("districts", districts, result.size(), faults);
        TieCheck.checkOneDivisor("parties", parties, result.size(), faults);
        TieCheck.checkLists(lists, faults);
        majority.check(lists, faults);
        result.cells().forEach(cell -> CandidateCheck.check(result, cell, faults));
        if (faults.isEmpty()) {
            LotCheck.check(election, matrix, faults);
            RangeCheck.check(matrix, districts, parties, lists, majority, faults);
        }
    }
}
