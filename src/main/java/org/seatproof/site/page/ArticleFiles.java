package org.seatproof.site.page;

import java.util.List;
import java.util.stream.Stream;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.site.view.Overview;

/**
 * The charts and embeds that the data page offers: every page of a kind {@code chart-<name>} or {@code embed-<name>}
 * whose file is named after its kind. The messages {@code data.chart.<name>} and {@code data.embed.<name>} describe them.
 */
public record ArticleFiles(List<Chart> charts, List<Embed> embeds) {
    // In pixels, as measured in a frame 320 wide and in a wide font.
    private static final int FRAME = 250;
    private static final int NOTICE = 110;
    private static final int DRAWING = 290;
    private static final int LEGEND_LINE = 26;
    private static final int TABLE_ROW = 64;

    record Chart(String name, String href) {}

    /** {@code height} is an estimate, for articles that allow no script to measure it. */
    record Embed(String name, String href, int height) {}

    record Variables(ArticleFiles forArticles) {}

    public static Record variables(List<Page> pages, Overview overview) {
        return new Variables(new ArticleFiles(
                named(pages, "chart-")
                        .map(page -> new Chart(name(page), page.path()))
                        .toList(),
                named(pages, "embed-")
                        .map(page -> new Embed(name(page), page.path(), height(page, overview)))
                        .toList()));
    }

    private static Stream<Page> named(List<Page> pages, String prefix) {
        return pages.stream()
                .filter(page -> page.kind().startsWith(prefix) && page.path().startsWith(page.kind() + "."));
    }

    private static String name(Page page) {
        return page.kind().substring(page.kind().indexOf('-') + 1);
    }

    private static int height(Page embed, Overview overview) {
        var chamber = overview.chamber();
        long notices = Stream.of(
                        overview.status() == ElectionInfo.Status.INTERIM,
                        overview.about().kind() != ElectionInfo.Kind.REAL,
                        overview.outcome() == Result.Outcome.TIE,
                        !overview.corrections().isEmpty(),
                        chamber.compared())
                .filter(shown -> shown)
                .count();
        int content = embed.kind().equals("embed-hemicycle")
                ? DRAWING + LEGEND_LINE * (chamber.groups().size() / 3)
                : TABLE_ROW * (chamber.listed().size() + 2);
        return FRAME + NOTICE * (int) notices + content;
    }
}
