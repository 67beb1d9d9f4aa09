package org.seatproof.site.page;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.view.DistrictView;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.NamedLink;

/** Spreads a table with a row for each district over as many pages as keep each to a megabyte or two. */
final class DistrictBlocks {
    private static final int MOST_CELLS = 4000;

    /**
     * One page's rows.
     *
     * @param pages all pages of the table; empty if this is the only one
     */
    record Block(List<DistrictView> districts, boolean first, List<Link> pages) {}

    /** A page, named by its first and last district. */
    record Link(String href, NamedLink from, NamedLink to, boolean current) {}

    record Model(Block block) {}

    private DistrictBlocks() {}

    /** The pages {@code <kind>.html}, {@code <kind>-2.html} and so on. Only the first is listed under the tab. */
    static List<Page> pages(String kind, ElectionView election, Page.@Nullable Tab tab) {
        var districts = election.districts();
        int rows = Math.max(1, MOST_CELLS / Math.max(1, election.parties().size()));
        var blocks = IntStream.iterate(0, from -> from < districts.size(), from -> from + rows)
                .mapToObj(from -> districts.subList(from, Math.min(districts.size(), from + rows)))
                .toList();
        return IntStream.range(0, blocks.size())
                .mapToObj(n -> new Page(
                        kind,
                        path(kind, n),
                        new Model(new Block(blocks.get(n), n == 0, links(kind, blocks, n))),
                        n == 0 ? tab : null))
                .toList();
    }

    private static List<Link> links(String kind, List<List<DistrictView>> blocks, int current) {
        return IntStream.range(0, blocks.size() > 1 ? blocks.size() : 0)
                .mapToObj(n -> {
                    var rows = blocks.get(n);
                    return new Link(
                            path(kind, n),
                            rows.get(0).tag(),
                            rows.get(rows.size() - 1).tag(),
                            n == current);
                })
                .toList();
    }

    private static String path(String kind, int index) {
        return kind + (index == 0 ? "" : "-" + (index + 1)) + ".html";
    }
}
