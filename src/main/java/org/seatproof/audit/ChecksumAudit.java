package org.seatproof.audit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.input.text.Decoding;

/** Compares a site's files with SHA256SUMS. */
final class ChecksumAudit {
    static final String FILE = "SHA256SUMS";

    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64}) [ *](?:\\./)?(.+)");

    private record Listed(String path, String sha256) {}

    private ChecksumAudit() {}

    /**
     * An office may keep files of its own in the site's folder, so an unlisted one only earns a note.
     *
     * @param passesForResults whether a reader would take the file at this path for a part of the results
     */
    static AuditReport of(SiteFiles site, Predicate<String> passesForResults) {
        if (!site.has(FILE)) {
            return AuditReport.failing(
                    List.of(AuditRemark.on(FILE, "is missing; a build that was interrupted leaves none")));
        }
        var bytes = site.read(FILE);
        if (bytes.isEmpty()) {
            return AuditReport.failing(List.of(SiteFiles.tooLarge(FILE)));
        }
        var mismatches = new ArrayList<AuditRemark>();
        var listed = parse(new String(bytes.get(), StandardCharsets.UTF_8), mismatches);
        mismatches.addAll(listed.parallelStream()
                .flatMap(entry -> compare(site, entry).stream())
                .toList());
        var known = listed.stream().map(Listed::path).collect(Collectors.toSet());
        var notes = new ArrayList<AuditRemark>();
        for (var path : site.all()) {
            if (path.equals(FILE) || known.contains(path)) {
                continue;
            }
            if (passesForResults.test(path)) {
                mismatches.add(AuditRemark.on(path, "looks like a part of the results, but is not in " + FILE));
            } else {
                notes.add(AuditRemark.on(path, "is not in " + FILE + ", so no build wrote it"));
            }
        }
        return new AuditReport(mismatches, notes, listed.size(), 0, 0);
    }

    private static List<Listed> parse(String text, List<AuditRemark> mismatches) {
        var listed = new ArrayList<Listed>();
        int number = 0;
        for (var line : text.lines().toList()) {
            number++;
            var parts = LINE.matcher(line);
            if (parts.matches()) {
                listed.add(new Listed(Decoding.composed(parts.group(2)), parts.group(1)));
            } else if (!line.isBlank()) {
                mismatches.add(new AuditRemark(FILE, number, "this is not a checksum with a file's name"));
            }
        }
        return listed;
    }

    private static Optional<AuditRemark> compare(SiteFiles site, Listed entry) {
        if (!site.has(entry.path())) {
            var fate = site.all().contains(entry.path()) ? "is no longer an ordinary file" : "is missing";
            return Optional.of(AuditRemark.on(entry.path(), "is in " + FILE + ", but " + fate));
        }
        return site.sha256(entry.path()).equalsIgnoreCase(entry.sha256())
                ? Optional.empty()
                : Optional.of(AuditRemark.on(entry.path(), "was altered: its checksum is not the one in " + FILE));
    }
}
