package org.seatproof.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a folder's checksums and the records of its builds say that it holds. Any of them may be missing. */
public final class SiteListing {
    private final Set<String> paths = new TreeSet<>();
    private final Map<String, Set<String>> checksums = new HashMap<>();

    public SiteListing(Path folder) throws IOException {
        var records = folder.resolve(Publication.RECORDS);
        add(folder.resolve(ChecksumList.FILE));
        add(records.resolve(WrittenFilesRecord.MANIFEST));
        paths.addAll(checksums.keySet());
        // What a killed build was about to write may or may not be there.
        add(records.resolve(WrittenFilesRecord.JOURNAL));
    }

    private void add(Path list) throws IOException {
        if (Files.isRegularFile(list)) {
            for (var line : ChecksumList.parse(Files.readAllBytes(list))) {
                checksums.computeIfAbsent(line.path(), path -> new HashSet<>(2)).add(line.sha256());
            }
        }
    }

    /** In alphabetical order. */
    public Set<String> paths() {
        return Collections.unmodifiableSet(paths);
    }

    /** Those that are listed for this file: more than one after a build that was killed. */
    public Set<String> checksums(String path) {
        return checksums.getOrDefault(path, Set.of());
    }
}
