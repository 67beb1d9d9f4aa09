package org.seatproof.audit;

import java.util.List;

/**
 * What an audit found.
 *
 * @param mismatches any one of them fails the audit
 * @param notes on what could not be checked
 * @param files whose checksums were compared
 * @param numbers on pages that were compared with the data
 */
public record AuditReport(
        List<AuditRemark> mismatches, List<AuditRemark> notes, int files, int elections, int numbers) {
    public AuditReport {
        mismatches = List.copyOf(mismatches);
        notes = List.copyOf(notes);
    }

    static AuditReport failing(List<AuditRemark> mismatches) {
        return new AuditReport(mismatches, List.of(), 0, 0, 0);
    }

    public static AuditReport sum(List<AuditReport> parts) {
        return new AuditReport(
                parts.stream().flatMap(part -> part.mismatches.stream()).toList(),
                parts.stream().flatMap(part -> part.notes.stream()).toList(),
                parts.stream().mapToInt(AuditReport::files).sum(),
                parts.stream().mapToInt(AuditReport::elections).sum(),
                parts.stream().mapToInt(AuditReport::numbers).sum());
    }

    public boolean passed() {
        return mismatches.isEmpty();
    }
}
