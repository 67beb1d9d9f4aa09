package org.seatproof.build.cache;

import java.util.List;
import java.util.stream.Stream;
import org.seatproof.publish.WrittenFile;
import org.seatproof.site.page.ElectionSummary;

/**
 * What a build put into the site for one election or parliament.
 *
 * @param fingerprint of everything that it was made from
 * @param postponed the paths of the handouts that a preview makes only when they are asked for
 */
public record PublishedElection(
        String fingerprint,
        ElectionSummary summary,
        List<WrittenFile> documents,
        List<Handout> handouts,
        List<String> postponed) {

    /** A handout outlives a change to its election that leaves its own fingerprint as it is. */
    public record Handout(String fingerprint, WrittenFile file) {}

    public List<WrittenFile> files() {
        return Stream.concat(documents.stream(), handouts.stream().map(Handout::file))
                .toList();
    }
}
