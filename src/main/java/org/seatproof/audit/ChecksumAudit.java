package org.seatproof.audit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.seatproof.base.Decoding;
import org.seatproof.base.Parallel;

/** Compares a site's files with SHA256SUMS. */
final class ChecksumAudit {
    static final String FILE = "SHA256SUMS";
    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64}) [ *](?:\\./)?(.+)");

    /** What a file manager leaves in any folder that it has shown. */
    private static final Pattern LITTER = Pattern.compile(".*/(\\.DS_Store|Thumbs\\.db)");

    private ChecksumAudit() {}

    /** The checksum of each path. */
    static Map<String, String> parse(byte[] list, Findings findings) {
        var listed = new TreeMap<String, String>();
        int number = 0;
        for (var line : new String(list, StandardCharsets.UTF_8).lines().toList()) {
            number++;
            var parts = LINE.matcher(line);
            if (parts.matches()) {
                if (listed.put(Decoding.composed(parts.group(2)), parts.group(1)) != null) {
                    findings.mismatch(FILE, number, "names " + parts.group(2) + " a second time");
                }
            } else if (!line.isBlank()) {
                findings.mismatch(FILE, number, "this is not a checksum with a file's name");
            }
        }
        return listed;
    }

    /** Compares each listed file, and gives the list. */
    static Map<String, String> check(SiteFiles site, Findings findings) throws IOException {
        if (!site.has(FILE)) {
            findings.mismatch(FILE, "is missing; a build that was interrupted leaves none");
        }
        var listed = parse(site.read(FILE).orElse(new byte[0]), findings);
        Parallel.map(List.copyOf(listed.entrySet()), Parallel.CORES, line -> {
            var path = line.getKey();
            if (!site.has(path)) {
                var state = site.all().contains(path) ? "is no longer an ordinary file" : "is missing";
                findings.mismatch(path, "is in " + FILE + ", but " + state);
            } else if (!site.has(path, line.getValue())) {
                findings.mismatch(path, "was altered: its checksum is not the one in " + FILE);
            }
            return path;
        });
        return listed;
    }

    /** An office may keep files beside the site, but none that a reader would take for a part of it. Counts those. */
    static int checkUnlisted(SiteFiles site, SiteLayout layout, Findings findings) {
        int outsiders = 0;
        for (var path : site.all()) {
            if (layout.isListed(path) || path.equals(FILE) || path.equals(SignatureAudit.FILE)) {
                continue;
            }
            if (layout.passesForOwn(path) && !LITTER.matcher(path).matches()) {
                findings.mismatch(
                        path, "lies among the site's own files, but is not in " + FILE + ": no build wrote it");
            } else {
                findings.note(path, "is not in " + FILE + ", so no build wrote it");
                outsiders++;
            }
        }
        return outsiders;
    }
}
