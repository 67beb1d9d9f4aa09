package org.seatproof.build.cache;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.seatproof.input.problem.Problem;
import org.seatproof.publish.AtomicFile;

/**
 * What the last build into a folder read and wrote. It is kept with the sources, because it holds warnings and times,
 * which must not be published. It only ever saves work: without it a build makes the same site.
 *
 * @param outlines by the absolute path of the election file
 * @param published by id
 * @param doubts the warnings about an election's figures, by the fingerprint of it and its previous election
 */
public record BuildCache(
        Map<String, SourceStamp> outlines,
        Map<String, PublishedElection> published,
        Map<String, List<Problem>> doubts) {
    public static final BuildCache EMPTY = new BuildCache(Map.of(), Map.of(), Map.of());

    private static final String FOLDER = ".seatproof-cache";
    private static final String SUFFIX = ".build";
    private static final int OUTPUTS_REMEMBERED = 8;

    public static BuildCache of(
            List<SourceStamp> outlines, List<PublishedElection> published, Map<String, List<Problem>> doubts) {
        return new BuildCache(
                outlines.stream()
                        .collect(Collectors.toMap(it -> it.inputs().get(0).path(), it -> it)),
                published.stream().collect(Collectors.toMap(it -> it.summary().id(), it -> it)),
                doubts);
    }

    /** A file or folder in the cache, named after what it is for. */
    public static Path place(Path root, List<String> purpose, String suffix) {
        return root.resolve(FOLDER).resolve(Fingerprints.of(purpose).substring(0, 16) + suffix);
    }

    private static Path file(Path root, Path out) {
        return place(root, List.of(out.toString()), SUFFIX);
    }

    /** Empty if there is none, or it is damaged, or another program or a copy of the sources elsewhere left it. */
    public static BuildCache recall(Path root, Path out) {
        try {
            var bytes = Files.readAllBytes(file(root, out));
            int length = bytes.length - Long.BYTES;
            if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
                return EMPTY;
            }
            return BuildCacheFormat.read(ByteBuffer.wrap(bytes), owner(root));
        } catch (IOException none) {
            return EMPTY;
        }
    }

    public void store(Path root, Path out) {
        try {
            var content = BuildCacheFormat.write(this, owner(root));
            var bytes = ByteBuffer.allocate(content.length + Long.BYTES)
                    .put(content)
                    .putLong(checksum(content, content.length));
            AtomicFile.write(file(root, out), bytes.array());
            tidy(root.resolve(FOLDER));
        } catch (IOException readOnlyOrFull) {
            // The site is published; the next build just takes longer.
        }
    }

    private static String owner(Path root) throws IOException {
        return Fingerprints.program() + root;
    }

    private static long checksum(byte[] bytes, int length) {
        var crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }

    private static void tidy(Path folder) throws IOException {
        if (Files.notExists(folder.resolve(".gitignore"))) {
            AtomicFile.write(folder.resolve(".gitignore"), new byte[] {'*', '\n'});
        }
        try (var files = Files.list(folder)) {
            var oldest = files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .skip(OUTPUTS_REMEMBERED);
            for (var file : oldest.toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
