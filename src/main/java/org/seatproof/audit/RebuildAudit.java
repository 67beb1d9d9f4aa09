package org.seatproof.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.TreeSet;

/** Compares a site, byte for byte, with one that was built again from the sources that it holds. */
public final class RebuildAudit {
    private RebuildAudit() {}

    /** Files that the site's checksums do not list are the office's own, and are left to {@link Audit#ofSite}. */
    public static AuditReport of(Path published, Path rebuilt) throws IOException {
        var theirs = new SiteFiles(published);
        var ours = new SiteFiles(rebuilt);
        var paths = new TreeSet<>(ours.all());
        paths.addAll(new ChecksumAudit(theirs).listed());
        paths.remove(ChecksumAudit.FILE);

        var mismatches = new ArrayList<AuditRemark>();
        for (var path : paths) {
            if (!ours.has(path)) {
                mismatches.add(AuditRemark.on(path, "is no file that the site's sources give"));
            } else if (!theirs.has(path)) {
                mismatches.add(AuditRemark.on(path, "is missing, although the site's sources give it"));
            } else if (differs(theirs, ours, path)) {
                mismatches.add(AuditRemark.on(path, "differs from what the site's sources give"));
            }
        }
        // The checksums differ whenever a file does, so they are news only on their own.
        if (mismatches.isEmpty() && theirs.has(ChecksumAudit.FILE) && differs(theirs, ours, ChecksumAudit.FILE)) {
            mismatches.add(AuditRemark.on(ChecksumAudit.FILE, "differs from what the site's sources give"));
        }
        return AuditReport.failing(mismatches);
    }

    private static boolean differs(SiteFiles theirs, SiteFiles ours, String path) throws IOException {
        return Files.mismatch(theirs.locate(path), ours.locate(path)) >= 0;
    }
}
