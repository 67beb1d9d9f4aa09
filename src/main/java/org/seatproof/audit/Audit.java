package org.seatproof.audit;

import java.io.IOException;
import java.nio.file.Path;

/** Gives way to {@link Verifier}. */
public final class Audit {
    private Audit() {}

    public static boolean isSite(Path folder) throws IOException {
        return SiteFiles.isSite(folder);
    }

    public static AuditReport ofSite(Path folder) throws IOException {
        var problems = Verifier.PLAIN.local(folder, folder.toString()).problems();
        return new AuditReport(
                problems.stream()
                        .filter(it -> it.isError())
                        .map(AuditRemark::of)
                        .toList(),
                problems.stream()
                        .filter(it -> !it.isError())
                        .map(AuditRemark::of)
                        .toList());
    }
}
