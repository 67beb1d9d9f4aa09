package org.seatproof.audit;

import java.util.List;

/** Gives way to {@link Verification}. */
public record AuditReport(List<AuditRemark> mismatches, List<AuditRemark> notes) {
    public boolean passed() {
        return mismatches.isEmpty();
    }
}
