package org.seatproof.site.view;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Text;

/**
 * A party or district as pages mention it: its names, its page and its colour. Templates know it as a tag.
 *
 * @param label the short form, for sentences and column heads
 * @param slug its part in file names and anchors
 * @param href of its page; null in a parliament's overview, whose parties have a page in each part
 * @param color a party's; grey for a district
 */
public record NamedLink(
        String id,
        Text name,
        Text label,
        String slug,
        @Nullable String href,
        String color) {
    /** The address of its page, for one that has a page. */
    public String requireHref() {
        return Objects.requireNonNull(href, id);
    }
}
