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
public record Report(List<Remark> mismatches, List<Remark> notes, int files, int elections, int numbers) {
    public Report {
        mismatches = List.copyOf(mismatches);
        notes = List.copyOf(notes);
    }

    static Report failing(List<Remark> mismatches) {
        return new Report(mismatches, List.of(), 0, 0, 0);
    }

    static Report sum(List<Report> parts) {
        return new Report(
                parts.stream().flatMap(part -> part.mismatches.stream()).toList(),
                parts.stream().flatMap(part -> part.notes.stream()).toList(),
                parts.stream().mapToInt(Report::files).sum(),
                parts.stream().mapToInt(Report::elections).sum(),
                parts.stream().mapToInt(Report::numbers).sum());
    }

    public boolean passed() {
        return mismatches.isEmpty();
    }
}
