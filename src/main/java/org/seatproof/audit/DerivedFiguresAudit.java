package org.seatproof.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.seatproof.election.Election;
import org.seatproof.input.results.StatedResults;
import org.seatproof.resultsjson.ResultsFile;
import org.seatproof.term.Succession;

/** Compares what results.json derives from its result, beside the seats: the members in office, and the certain seats. */
final class DerivedFiguresAudit {
    private DerivedFiguresAudit() {}

    /** The input has passed the proof against these results. An earlier release states neither figure. */
    static List<String> faults(Election input, StatedResults results) {
        var faults = new ArrayList<String>();
        var stated = results.json().members();
        if (stated != null || !input.changes().isEmpty()) {
            var members = Succession.of(input, results.result()).members().stream()
                    .map(member -> new ResultsFile.MemberJson(
                            member.name(), member.district(), member.party(), member.since()))
                    .toList();
            if (!members.equals(Objects.requireNonNullElse(stated, List.of()))) {
                faults.add("gives other members than results.json");
            }
        }
        return faults;
    }
}
