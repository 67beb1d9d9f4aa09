package org.seatproof.audit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seatproof.base.Decoding;

/** Compares a site's files with SHA256SUMS. */
final class ChecksumAudit {
    static final String FILE = "SHA256SUMS";
    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64}) [ *](?:\\./)?(.+)");

    private record Listed(String path, String sha256) {}

    private final SiteFiles site;
    private final List<Listed> lines = new ArrayList<>();
    private final List<AuditRemark> faults = new ArrayList<>();
    private final Set<String> listed;
    private final boolean readable;

    ChecksumAudit(SiteFiles site) {
        this.site = site;
        var bytes = site.has(FILE) ? site.read(FILE) : Optional.<byte[]>empty();
        readable = bytes.isPresent();
        bytes.ifPresent(content -> parse(new String(content, StandardCharsets.UTF_8)));
        listed = lines.stream().map(Listed::path).collect(Collectors.toSet());
    }

    /** The paths that SHA256SUMS names. */
    Set<String> listed() {
        return listed;
    }

    /** An office may keep files of its own in the site's folder, so an unlisted one only earns a note. */
    AuditReport report(Predicate<String> looksLikeResults) {
        if (!readable) {
            return AuditReport.failing(List.of(
                    site.has(FILE)
                            ? SiteFiles.tooLarge(FILE)
                            : AuditRemark.on(FILE, "is missing; a build that was interrupted leaves none")));
        }
        var mismatches = new ArrayList<>(faults);
        mismatches.addAll(
                lines.parallelStream().flatMap(line -> compare(line).stream()).toList());
        var notes = new ArrayList<AuditRemark>();
        for (var path : site.all()) {
            if (path.equals(FILE) || path.equals(SignatureAudit.FILE) || listed.contains(path)) {
                continue;
            }
            if (looksLikeResults.test(path)) {
                mismatches.add(AuditRemark.on(path, "looks like a part of the results, but is not in " + FILE));
            } else {
                notes.add(AuditRemark.on(path, "is not in " + FILE + ", so no build wrote it"));
            }
        }
        return new AuditReport(mismatches, notes, lines.size(), 0, 0);
    }

    private void parse(String text) {
        int number = 0;
        for (var line : text.lines().toList()) {
            number++;
            var parts = LINE.matcher(line);
            if (parts.matches()) {
                lines.add(new Listed(Decoding.composed(parts.group(2)), parts.group(1)));
            } else if (!line.isBlank()) {
                faults.add(new AuditRemark(FILE, number, "this is not a checksum with a file's name"));
            }
        }
    }

    private Optional<AuditRemark> compare(Listed line) {
        if (!site.has(line.path())) {
            var state = site.all().contains(line.path()) ? "is no longer an ordinary file" : "is missing";
            return Optional.of(AuditRemark.on(line.path(), "is in " + FILE + ", but " + state));
        }
        return site.sha256(line.path()).equalsIgnoreCase(line.sha256())
                ? Optional.empty()
                : Optional.of(AuditRemark.on(line.path(), "was altered: its checksum is not the one in " + FILE));
    }
}
