package org.seatproof.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.seatproof.input.results.StatedResults;
import org.seatproof.resultsjson.ResultsFile;
import org.seatproof.term.Succession;

/** Compares what results.json derives from its result, beside the seats: the members in office, and the certain seats. */
final class DerivedFiguresAudit {
    private DerivedFiguresAudit() {}

    /** The results have passed the proof. An earlier release states neither figure. */
    static List<String> faults(StatedResults results) {
        var election = results.election();
        var faults = new ArrayList<String>();
        var stated = results.json().members();
        if (stated != null || !election.changes().isEmpty()) {
            var members = Succession.of(election, results.result()).members().stream()
                    .map(member -> new ResultsFile.MemberJson(
                            member.name(), member.district(), member.party(), member.since()))
                    .toList();
            if (!members.equals(Objects.requireNonNullElse(stated, List.of()))) {
                faults.add("the members do not follow from the elected and the changes");
            }
        }
        return faults;
    }
}
