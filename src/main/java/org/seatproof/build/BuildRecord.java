package org.seatproof.build;

import java.util.List;
import org.seatproof.build.cache.ProgramVersion;
import org.seatproof.build.cache.SourceStamp.PublishedInput;
import org.seatproof.results.ResultsMapper;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.document.Document;

/**
 * The site's {@code source/build.json}: what it takes to build the site again. It has each source's checksum, so that
 * even a changed comment, which no page shows, makes a rebuild differ.
 *
 * @param seatproof the version that built the site
 * @param settings the files below {@code source/}
 */
record BuildRecord(String seatproof, boolean pdf, List<PublishedInput> settings, List<ArchivedElection> elections) {
    static final String FOLDER = "source/";
    static final String FILE = FOLDER + "build.json";

    /** @param files below the election's {@link #inputFolder}, its own file first */
    record ArchivedElection(String id, List<PublishedInput> files) {}

    static BuildRecord of(SiteSettings settings, BuildRequest.Handouts handouts, List<ElectionSource> elections) {
        return new BuildRecord(
                ProgramVersion.number(),
                handouts != BuildRequest.Handouts.OMITTED,
                settings.sources().stream().map(PublishedInput::of).toList(),
                elections.stream()
                        .map(it -> new ArchivedElection(it.id(), it.stamp().published()))
                        .toList());
    }

    static String dataFolder(String id) {
        return "data/" + SiteRenderer.slug(id) + "/";
    }

    static String inputFolder(String id) {
        return dataFolder(id) + "input/";
    }

    Document document() {
        return new Document(FILE, ResultsMapper.write(this));
    }
}
