package org.seatproof.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.election.Election;
import org.seatproof.election.Rules;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.problem.Problem;
import org.seatproof.input.results.StatedResults;
import org.seatproof.proof.Proof;

/** Holds a results.json to the input that is published beside it, by the same proof that a build runs. */
final class InputAudit {
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(ya?ml|json)");

    private InputAudit() {}

    /** {@code reported} is what results.json has been found to have wrong by itself, which is not repeated. */
    static AuditReport of(SiteFiles site, String folder, StatedResults results, List<AuditRemark> reported) {
        var sources = new SourceFolder(site.locate(folder));
        var mismatches = new ArrayList<AuditRemark>();
        var errors = new ArrayList<Problem>();
        for (var path : site.below(folder)) {
            if (!DOCUMENT.matcher(path).matches() || !site.has(path)) {
                continue;
            }
            var reading = sources.read(site.locate(path));
            var file = reading.value().orElse(null);
            if (file != null && file.entry() instanceof Election input) {
                var known = reported.stream().map(AuditRemark::text).collect(Collectors.toSet());
                faults(input, file.formerRules(), results).stream()
                        .filter(fault -> !known.contains(fault))
                        .forEach(fault -> mismatches.add(AuditRemark.on(path, fault)));
                site.below(folder).stream()
                        .filter(other -> !file.paths().contains(site.locate(other)))
                        .forEach(other -> mismatches.add(AuditRemark.on(
                                other, "lies among the input, but is neither " + path + " nor named by it")));
                return AuditReport.failing(mismatches);
            }
            reading.problems().stream().filter(Problem::isError).forEach(errors::add);
        }
        var cause = errors.isEmpty() ? "" : " (" + AuditRemark.of(errors.get(0)).render() + ")";
        return AuditReport.failing(List.of(AuditRemark.on(folder, "holds no election that can be read" + cause)));
    }

    private static List<String> faults(Election input, Optional<Rules> formerRules, StatedResults results) {
        var rules =
                rulesAsPublished(input.rules(), formerRules, results.result().rules());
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
        // Only the releases before the corrections leave out when the preset was read.
        var rules = theirs.lastRead() == null ? former.orElse(input) : input;
        return rules.with(copy -> copy.preset = theirs);
    }
}
