package org.seatproof.site.candidate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.Page;
import org.seatproof.site.page.SitePart;

/** Adds the list of all candidates to an election's site. */
public final class CandidatePages {
    /**
     * One page of the list.
     *
     * @param settled whether the lists' seats are known
     * @param pages the addresses of all
     */
    record Model(List<CandidateEntry> entries, boolean settled, List<String> pages, String href) {}

    /** @param candidateCount null where the election names no candidates */
    record Count(@Nullable Integer candidateCount) {}

    private CandidatePages() {}

    public static SitePart of(ElectionContext context) {
        var view = context.election();
        if (view == null) {
            return SitePart.NONE;
        }
        var all = CandidateEntry.all(context.body().parts().get(0), view);
        var byPage = all.stream()
                .collect(Collectors.groupingBy(CandidateEntry::page, LinkedHashMap::new, Collectors.toList()));
        var addresses = List.copyOf(byPage.keySet());
        var pages = new ArrayList<Page>();
        byPage.forEach((address, rows) -> {
            var page = new Page(
                    "candidates", address, new Model(rows, view.stage() == Result.Stage.LISTS, addresses, address));
            pages.add(pages.isEmpty() ? page.under(Page.Tab.MEMBERS) : page);
        });
        return new SitePart(pages, List.of(), new Count(all.isEmpty() ? null : all.size()));
    }
}
