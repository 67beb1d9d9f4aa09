package org.seatproof.build.cache;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.seatproof.base.Problem;
import org.seatproof.publish.AtomicFile;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the last build into a folder read and wrote. It is kept with the sources, because it holds problems and times,
 * which must not be published. The problems are as they were found, whatever has accepted them. It only ever saves work: without it a build makes the same site.
 *
 * @param stamps by the absolute path of the election file
 * @param published by id
 * @param doubts by the fingerprints of an election and its previous one
 */
public record BuildCache(
        Map<String, SourceStamp> stamps, Map<String, PublishedElection> published, Map<String, List<Problem>> doubts) {
    public static final BuildCache EMPTY = new BuildCache(Map.of(), Map.of(), Map.of());

    private static final int CHECKSUM_LENGTH = 64;
    private static final String FOLDER = ".seatproof-cache";
    private static final String SUFFIX = ".build";
    private static final int OUTPUTS_KEPT = 8;
    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultVisibility(it -> it.withIsGetterVisibility(JsonAutoDetect.Visibility.NONE))
            .build();

    public static BuildCache of(
            List<SourceStamp> stamps, List<PublishedElection> published, Map<String, List<Problem>> doubts) {
        return new BuildCache(
                stamps.stream()
                        .collect(Collectors.toMap(it -> it.inputs().get(0).path(), it -> it)),
                published.stream().collect(Collectors.toMap(PublishedElection::id, it -> it)),
                doubts);
    }

    /** A file or folder in the cache, named after what it is for. */
    public static Path place(Path root, List<String> purpose, String suffix) {
        return root.resolve(FOLDER).resolve(Fingerprints.of(purpose).substring(0, 16) + suffix);
    }

    private static Path file(Path root, Path out) {
        return place(root, List.of(out.toString()), SUFFIX);
    }

    /** Empty if there is none, if it is damaged, or if it was written by another seatproof or for another folder. */
    public static BuildCache read(Path root, Path out) {
        try {
            var text = Files.readString(file(root, out));
            var json = text.substring(Math.min(CHECKSUM_LENGTH, text.length()));
            return text.startsWith(checksum(root, json)) ? JSON.readValue(json, BuildCache.class) : EMPTY;
        } catch (IOException none) {
            return EMPTY;
        }
    }

    public void write(Path root, Path out) {
        try {
            var json = JSON.writeValueAsString(this);
            AtomicFile.write(file(root, out), (checksum(root, json) + json).getBytes(StandardCharsets.UTF_8));
            tidy(root.resolve(FOLDER));
        } catch (IOException readOnlyOrFull) {
            // The site is published; the next build just takes longer.
        }
    }

    /** Covers the program and the source folder as well as the content. */
    private static String checksum(Path root, String json) {
        return Fingerprints.of(List.of(ProgramVersion.FINGERPRINT, root.toString(), json));
    }

    private static void tidy(Path folder) throws IOException {
        if (Files.notExists(folder.resolve(".gitignore"))) {
            AtomicFile.write(folder.resolve(".gitignore"), new byte[] {'*', '\n'});
        }
        try (var files = Files.list(folder)) {
            var oldest = files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .skip(OUTPUTS_KEPT);
            for (var file : oldest.toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
