package org.seatproof.build.cache;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.publish.WrittenFile;
import org.seatproof.site.page.ElectionSummary;

/**
 * What a build put into the site for one election or parliament.
 *
 * @param fingerprint of everything that it was made from
 * @param summary null for a scenario without pages
 * @param postponed the paths of the handouts that a preview makes only when they are asked for
 */
public record PublishedElection(
        String id,
        String fingerprint,
        @Nullable ElectionSummary summary,
        List<WrittenFile> documents,
        List<Handout> handouts,
        List<String> postponed) {

    /** A PDF. It is kept while its own fingerprint is the same, even if its election has changed. */
    public record Handout(String fingerprint, WrittenFile file) {}

    public List<WrittenFile> files() {
        return Stream.concat(documents.stream(), handouts.stream().map(Handout::file))
                .toList();
    }
}
