package org.seatproof.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.seatproof.base.English;
import org.seatproof.explain.certain.CertainSeats;
import org.seatproof.results.ResultsFile;
import org.seatproof.results.StatedResults;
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
        faults.addAll(boundFaults(results));
        return faults;
    }

    /** Bounds that are wider than ours are still true. */
    private static List<String> boundFaults(StatedResults results) {
        var parties = results.json().parties();
        if (parties.stream().allMatch(party -> party.atLeast() == null && party.atMost() == null)) {
            return List.of();
        }
        var certain = CertainSeats.of(results.election(), results.result()).orElse(null);
        if (certain == null) {
            return List.of("states certain seats, although the count gives no ground for any");
        }
        var faults = new ArrayList<String>();
        for (int index = 0; index < parties.size(); index++) {
            var stated = parties.get(index);
            var due = certain.parties().get(index);
            if (stated.atLeast() == null
                    || stated.atMost() == null
                    || stated.atLeast() > due.atLeast()
                    || stated.atMost() < due.atMost()) {
                faults.add("party " + English.quoted(stated.id()) + " can end with " + due.atLeast() + " to "
                        + due.atMost() + " seats, which its atLeast and atMost do not allow");
            }
        }
        return faults;
    }
}
