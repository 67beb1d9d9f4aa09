package org.seatproof.site.calculator.engine;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.count.finding.WaiverFinding;
import org.seatproof.election.Election;
import org.seatproof.proof.Proof;

/** Counts and proves a reader's election. The answer's members are typed in calculator-election.js. */
public final class CalculatorEngine {
    private CalculatorEngine() {}

    /** Takes a {@link CalculatorRequest}. Seats are in the answer only once they are proved. */
    public static String answer(String request) {
        return answer(CalculatorRequest.read(request)).json();
    }

    private static JsonObject answer(Election election) {
        var outcome = Count.of(election);
        if (outcome instanceof CountOutcome.Done done) {
            return describe(election, done.warnings())
                    .object("result", ResultFigures.of(Proof.prove(election, done.result())));
        }
        if (outcome instanceof CountOutcome.Impossible impossible) {
            return describe(election, impossible.reasons());
        }
        var errors = ((CountOutcome.Refused) outcome).errors();
        // A lot or a waiver was decided for other votes, and lapses once the reader's votes no longer call for it.
        for (var error : errors) {
            if (error instanceof LotFinding.InvalidLot lot) {
                return answer(withoutLot(election, lot.index()));
            } else if (error instanceof LotFinding.PrematureLot lot) {
                return answer(withoutLot(election, lot.index()));
            } else if (error instanceof WaiverFinding && !election.waived().isEmpty()) {
                return answer(election.with(copy -> copy.waived = List.of()));
            }
        }
        return describe(election, errors);
    }

    private static Election withoutLot(Election election, int index) {
        var lots = new ArrayList<>(election.lots());
        lots.remove(index);
        return election.with(copy -> copy.lots = lots);
    }

    private static JsonObject describe(Election election, List<CountFinding> findings) {
        var lots = election.lots().stream()
                .map(lot -> new JsonObject().member("district", lot.district()).member("party", lot.party()))
                .toList();
        return new JsonObject()
                .objects("lots", lots)
                .numbers("waived", election.waived())
                .objects("findings", FindingCases.of(findings));
    }
}
