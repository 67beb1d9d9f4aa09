package org.seatproof.site.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.document.Document;

/**
 * What one feature adds to an election's documents.
 *
 * @param dataFiles published in the election's data folder, and described by the message {@code data.file.<name>}
 * @param model a record whose components are variables of all the election's templates, the handouts' too
 */
public record SitePart(
        List<Page> pages,
        List<Document> dataFiles,
        @Nullable Record model) {
    public static final SitePart NONE = of(List.of());

    public static SitePart of(List<Page> pages) {
        return new SitePart(pages, List.of(), null);
    }
}
