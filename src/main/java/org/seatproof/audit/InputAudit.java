package org.seatproof.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.audit.PublishedInputs.PublishedInput;
import org.seatproof.base.Reading;
import org.seatproof.election.Election;
import org.seatproof.proof.Proof;
import org.seatproof.results.StatedResults;

/** Holds a results.json to the input that is published beside it, by the same proof that a build runs. */
final class InputAudit {
    private InputAudit() {}

    /** {@code reported} is what results.json has been found to have wrong by itself, which is not repeated. */
    static AuditReport of(
            SiteFiles site,
            String slug,
            Reading<PublishedInput> reading,
            StatedResults results,
            List<AuditRemark> reported) {
        var folder = PublishedInputs.folder(slug);
        var input = reading.value().orElse(null);
        if (input == null) {
            var first = AuditRemark.of(reading.problems().get(0));
            var cause = first.file().equals(folder) ? "" : " (" + first.render() + ")";
            return AuditReport.failing(List.of(AuditRemark.on(folder, "holds no election that can be read" + cause)));
        }
        var known = reported.stream().map(AuditRemark::text).collect(Collectors.toSet());
        var faults = faults(input.election(), results).stream()
                .filter(fault -> !known.contains(fault))
                .map(fault -> AuditRemark.on(input.path(), fault));
        var strays = site.below(folder).stream()
                .filter(path -> !input.file().paths().contains(site.locate(path)))
                .map(path -> AuditRemark.on(
                        path, "lies among the input, but is neither " + input.path() + " nor named by it"));
        return AuditReport.failing(Stream.concat(faults, strays).toList());
    }

    private static List<String> faults(Election input, StatedResults results) {
        var faults = new ArrayList<>(Proof.faults(input, results.result()));
        if (faults.isEmpty()) {
            DescriptionAudit.differences(input, results.election())
                    .forEach(what -> faults.add("differs from results.json in " + what));
        }
        return faults;
    }
}
