package org.seatproof.build;

import org.jspecify.annotations.Nullable;
import org.seatproof.publish.FolderChanges;

/**
 * The outcome of a build or a check.
 *
 * @param rendered how many of the elections were rendered, and not kept from the last build
 * @param changes null unless the site was published
 */
public record BuildOutcome(
        ProblemReport report,
        int elections,
        int rendered,
        @Nullable FolderChanges changes) {

    static BuildOutcome refused(ProblemReport report) {
        return new BuildOutcome(report, 0, 0, null);
    }
}
