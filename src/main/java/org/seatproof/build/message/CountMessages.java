package org.seatproof.build.message;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.base.Problem;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.DivisorFinding;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.count.finding.Obstacle;
import org.seatproof.count.finding.SeatFinding;
import org.seatproof.count.finding.WaiverFinding;
import org.seatproof.election.Election;

/** The count's findings as the office reads them, each with its own severity. */
public final class CountMessages {
    private CountMessages() {}

    public static List<Problem> of(Election election, List<CountFinding> findings) {
        var messages = new ArrayList<Problem>();
        for (var finding : findings) {
            if (finding instanceof SeatFinding seats) {
                messages.add(SeatMessages.of(election, seats));
            } else if (finding instanceof LotFinding lot) {
                messages.add(LotMessages.of(election, lot));
            } else if (finding instanceof WaiverFinding waiver) {
                messages.add(WaiverMessages.of(election, waiver));
            } else if (finding instanceof DivisorFinding divisor) {
                messages.add(DivisorMessages.of(divisor));
            } else {
                boolean last = messages.size() == findings.size() - 1;
                messages.add(ObstacleMessages.of((Obstacle) finding, last ? law(election) : ""));
            }
        }
        return messages;
    }

    /** What the jurisdiction's law provides where no apportionment exists, as a sentence to append. */
    private static String law(Election election) {
        var preset = election.rules().preset();
        return preset == null || preset.whenImpossible() == null ? "" : " " + preset.whenImpossible();
    }
}
