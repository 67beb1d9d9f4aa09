package org.seatproof.site.candidate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.Page;
import org.seatproof.site.page.SitePart;

/** Adds the list of all candidates to an election's site. */
public final class CandidatePages {
    /** About two megabytes. The largest real elections fit on one page. */
    private static final int ROWS_PER_PAGE = 4000;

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
        var addresses = IntStream.iterate(0, row -> row < all.size(), row -> row + ROWS_PER_PAGE)
                .mapToObj(CandidatePages::pageOf)
                .toList();
        var pages = new ArrayList<Page>();
        for (var address : addresses) {
            int from = pages.size() * ROWS_PER_PAGE;
            var rows = all.subList(from, Math.min(all.size(), from + ROWS_PER_PAGE));
            var page = new Page(
                    "candidates", address, new Model(rows, view.stage() == Result.Stage.LISTS, addresses, address));
            pages.add(from == 0 ? page.under(Page.Tab.MEMBERS) : page);
        }
        return new SitePart(pages, List.of(), new Count(all.isEmpty() ? null : all.size()));
    }

    /** The page that has this row of {@link CandidateEntry#all}, counted from 0. */
    public static String pageOf(int row) {
        return row < ROWS_PER_PAGE ? "candidates.html" : "candidates-" + (row / ROWS_PER_PAGE + 1) + ".html";
    }
}
