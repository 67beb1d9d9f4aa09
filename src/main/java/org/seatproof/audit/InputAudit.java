package org.seatproof.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.audit.PublishedInputs.PublishedInput;
import org.seatproof.base.Reading;
import org.seatproof.election.Election;
import org.seatproof.election.Rules;
import org.seatproof.input.ElectionFile;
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
        var faults = faults(input.election(), input.file(), results).stream()
                .filter(fault -> !known.contains(fault))
                .map(fault -> AuditRemark.on(input.path(), fault));
        var strays = site.below(folder).stream()
                .filter(path -> !input.file().paths().contains(site.locate(path)))
                .map(path -> AuditRemark.on(
                        path, "lies among the input, but is neither " + input.path() + " nor named by it"));
        return AuditReport.failing(Stream.concat(faults, strays).toList());
    }

    private static List<String> faults(Election input, ElectionFile file, StatedResults results) {
        var rules = rulesAsPublished(
                input.rules(), file.formerRules(), results.result().rules());
        var faults = new ArrayList<>(Proof.faults(input.with(copy -> copy.rules = rules), results.result()));
        if (faults.isEmpty()) {
            DescriptionAudit.differences(input, results.election())
                    .forEach(what -> faults.add("differs from results.json in " + what));
        }
        return faults;
    }

    /**
     * A later release may describe a preset differently, and may have corrected its rules. Which preset it is, and what the
     * office has said about it, must agree.
     *
     * @param former what the file meant before such a correction
     */
    private static Rules rulesAsPublished(Rules input, Optional<Rules> former, Rules published) {
        var ours = input.preset();
        var theirs = published.preset();
        if (ours == null
                || theirs == null
                || !ours.id().equals(theirs.id())
                || !Objects.equals(ours.confirmed(), theirs.confirmed())) {
            return input;
        }
        if (theirs.lastRead() == null) {
            // Only 1.0.0, the release before the corrections, leaves out when the preset was read.
            return former.orElse(input).with(copy -> copy.preset = theirs);
        }
        return ours.overridden() == theirs.overridden() ? input.with(copy -> copy.preset = theirs) : input;
    }
}
