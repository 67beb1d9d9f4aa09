package org.seatproof.site.explanation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.SitePart;

/** What the explanations add to an election's documents. */
public final class Explanations {
    /** The templates' variables; {@code margins} is null where there are none. */
    record MarginVariables(@Nullable MarginsOverview margins) {}

    private Explanations() {}

    public static SitePart of(ElectionContext context) {
        var election = context.election();
        if (election == null || election.closest() == null) {
            return SitePart.NONE;
        }
        return new SitePart(List.of(), List.of(), new MarginVariables(MarginsOverview.of(election)));
    }
}
