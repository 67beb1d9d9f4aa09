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
 * <p>The seats rest on {@link Eligibility}, {@link Upper}, {@link Lower} and the one rounding in {@link Leeway}: read
 * those first. The rest concerns malformed results, ties, waivers and candidates.
 */
public final class Proof {
    private Proof() {}

    /** For a result of our own count, in which a fault is a bug. */
    public static ProvedResult prove(Election election, Result result) {
        var faults = faults(election, result);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("the result of " + election.id() + " fails its proof: " + faults);
        }
        return new ProvedResult(election, result);
    }

    public static List<String> faults(Election election, Result result) {
        return check(result);
    }

    public static List<String> check(Result result) {
        var faults = new ArrayList<String>();
        WellFormedness.check(result, faults);
        if (!faults.isEmpty()) {
            return List.copyOf(faults);
        }
        Eligibility.check(result, faults);
        Upper.checkMagnitudes(result, faults);
        if (result.stage() != Stage.VOTES) {
            Upper.checkParties(result, faults);
        }
        if (result.stage() == Stage.LISTS) {
            var lines = new Lines(result);
            Lower.check(result, lines, faults);
            if (faults.isEmpty()) {
                Decisions.checkTies(result, lines, faults);
                Decisions.checkWaivers(result, lines, faults);
            }
        }
        for (var cell : result.cells()) {
            CandidateCheck.check(result, cell, faults);
        }
        return List.copyOf(faults);
    }

    static String name(Result.Cell cell) {
        return "party \"" + cell.party() + "\" in district \"" + cell.district() + "\"";
    }

    static String name(Result.PartyResult party) {
        return "party \"" + party.id() + "\"";
    }

    static String name(Result.DistrictResult district) {
        return "district \"" + district.id() + "\"";
    }
}
