package org.seatproof.election;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the pages say about an election beside its numbers.
 *
 * @param countedAt the local time of the count
 * @param sourceUrl an http or https address
 * @param introduction Markdown
 * @param notes Markdown
 * @param previous the id of the election to show gains and losses against
 */
public record ElectionInfo(
        Text title,
        LocalDate date,
        Status status,
        Kind kind,
        @Nullable LocalDateTime countedAt,
        @Nullable Text source,
        @Nullable String sourceUrl,
        @Nullable Text legalBasis,
        @Nullable Text introduction,
        @Nullable Text notes,
        List<Correction> corrections,
        @Nullable String previous) {

    /** How far the result is binding. */
    public enum Status {
        INTERIM,
        PROVISIONAL,
        FINAL
    }

    /** Whether this is a real result, invented figures, or real votes under rules that did not apply to them. */
    public enum Kind {
        REAL,
        FICTIONAL,
        WHAT_IF
    }

    /** A change made after publication. */
    public record Correction(LocalDate date, Text note) {}

    public ElectionInfo {
        corrections = List.copyOf(corrections);
    }

    /** A provisional real result with only a title and a date. */
    public static ElectionInfo of(Text title, LocalDate date) {
        return new ElectionInfo(
                title, date, Status.PROVISIONAL, Kind.REAL, null, null, null, null, null, null, List.of(), null);
    }
}
