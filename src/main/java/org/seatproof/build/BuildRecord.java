package org.seatproof.build;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.seatproof.build.cache.ProgramVersion;
import org.seatproof.build.cache.SourceStamp.PublishedInput;
import org.seatproof.publish.SitePaths;
import org.seatproof.results.ResultsMapper;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.document.Document;
import org.seatproof.site.theme.OwnFiles;
import tools.jackson.core.JacksonException;

/**
 * The site's {@code source/build.json}: what it takes to build the site again. It has each source's checksum, so that
 * even a change that no page shows makes a rebuild differ.
 *
 * @param seatproof the version that built the site
 * @param settings the files below {@code source/}
 */
public record BuildRecord(
        String seatproof, boolean pdf, List<PublishedInput> settings, List<ArchivedElection> elections) {
    public static final String FOLDER = "source/";
    public static final String FILE = FOLDER + "build.json";

    /** An election with the files below its {@link #inputFolder}, its own first. */
    public record ArchivedElection(String id, List<PublishedInput> files) {
        /** Its own file's path in the site. */
        public String file() {
            return inputFolder(id) + files.get(0).name();
        }

        public List<String> paths() {
            return files.stream().map(file -> inputFolder(id) + file.name()).toList();
        }
    }

    /** All that the records of all versions have in common. */
    private record Version(String seatproof) {}

    /** The version that a record names; empty if it is damaged. */
    public static Optional<String> versionOf(byte[] bytes) {
        return bind(bytes, Version.class).map(Version::seatproof).filter(version -> version.matches("[\\w.+-]{1,40}"));
    }

    /** A record of this version; empty unless a build can have written it. */
    public static Optional<BuildRecord> read(byte[] bytes) {
        return bind(bytes, BuildRecord.class)
                .filter(record -> Arrays.equals(ResultsMapper.write(record), bytes)
                        && record.elections().stream().allMatch(BuildRecord::isSound)
                        && record.elections().stream()
                                        .map(election -> dataFolder(election.id()))
                                        .distinct()
                                        .count()
                                == record.elections().size()
                        && record.checksums().keySet().stream().allMatch(SitePaths::isValid));
    }

    private static boolean isSound(ArchivedElection election) {
        return !election.files().isEmpty() && SitePaths.isValid("input/" + election.id());
    }

    private static <T extends Record> Optional<T> bind(byte[] bytes, Class<T> type) {
        try {
            return Optional.of(ResultsMapper.read(bytes, type));
        } catch (JacksonException damaged) {
            return Optional.empty();
        }
    }

    /** The checksum of each source, by its path in the site. */
    public Map<String, String> checksums() {
        var checksums = new TreeMap<String, String>();
        settings.forEach(file -> checksums.put(FOLDER + file.name(), file.sha256()));
        for (var election : elections) {
            election.files().forEach(file -> checksums.put(inputFolder(election.id()) + file.name(), file.sha256()));
        }
        return checksums;
    }

    static BuildRecord of(SiteSettings settings, BuildRequest.Handouts handouts, List<ElectionSource> elections) {
        return new BuildRecord(
                ProgramVersion.number(),
                handouts != BuildRequest.Handouts.OMITTED,
                OwnFiles.sources(settings).stream().map(PublishedInput::of).toList(),
                elections.stream()
                        .map(it -> new ArchivedElection(it.id(), it.stamp().published()))
                        .toList());
    }

    public static String dataFolder(String id) {
        return "data/" + SiteRenderer.slug(id) + "/";
    }

    static String inputFolder(String id) {
        return dataFolder(id) + "input/";
    }

    Document document() {
        return new Document(FILE, ResultsMapper.write(this));
    }
}
