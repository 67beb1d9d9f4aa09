package org.seatproof.site.view;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The time of a count, on the office's clock.
 *
 * @param zone that clock's offset, such as {@code UTC+1}; null if the site names no time zone
 */
public record CountTime(LocalDateTime time, @Nullable String zone) {
    static CountTime of(LocalDateTime time, @Nullable ZoneId zone) {
        if (zone == null) {
            return new CountTime(time, null);
        }
        var offset = time.atZone(zone).getOffset().getId();
        return new CountTime(
                time, "UTC" + offset.replaceAll("Z|(?<=[+-])0|:00$", "").replace('-', '−'));
    }
}
