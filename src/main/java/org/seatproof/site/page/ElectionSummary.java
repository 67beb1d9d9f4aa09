package org.seatproof.site.page;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Text;

/**
 * What the index, the feed and the sitemap show of one election. A build keeps it, so as not to read an
 * unchanged election again.
 *
 * @param updated the latest of the election's date, the time of its count and its corrections
 * @param shares the parties with seats, largest first; empty while no seats are known
 * @param partOf the id of the parliament that it is a part of
 * @param pages the addresses of its pages, below the language's folder
 */
public record ElectionSummary(
        String id,
        Text title,
        LocalDate date,
        LocalDateTime updated,
        ElectionInfo.Status status,
        ElectionInfo.Kind kind,
        int seats,
        List<Share> shares,
        @Nullable String partOf,
        List<String> pages) {

    /** A party's seats, with the colour that its pages use. */
    public record Share(Text party, String color, int seats) {}
}
