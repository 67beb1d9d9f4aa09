package org.seatproof.site.page;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.document.Document;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.Overview;

/** Renders the pages of one election or parliament, and checks their links. */
public final class ElectionPages {
    private final PageRenderer renderer;
    private final SharedPages shared;

    /** The main variables of {@link ElectionModel}. */
    public record Subject(Overview overview, @Nullable ElectionView election, List<Download> downloads) {}

    /** A file in the election's data folder; {@code input} if the office wrote it. */
    public record Download(String name, String href, boolean input, long kilobytes, String checksum) {}

    public ElectionPages(PageRenderer renderer, SharedPages shared) {
        this.renderer = renderer;
        this.shared = shared;
    }

    /** {@code otherFiles} are the paths of the election's downloads and handouts, which its pages may link to. */
    public List<Document> render(String folder, List<Page> pages, ElectionModel model, Stream<String> otherFiles) {
        var rendered =
                renderer.render(pages.stream().map(page -> page.in(folder)).toList(), model.with());
        var links = new LinkCheck(
                Stream.concat(rendered.stream(), shared.fixedPages().stream()),
                Stream.concat(otherFiles, shared.fixedPaths()),
                path -> !List.of("", folder).contains(SharedPages.electionOf(path)));
        rendered.parallelStream().forEach(links::check);
        return rendered.stream().map(RenderedPage::document).toList();
    }

    /** The addresses for the sitemap, below the language's folder. */
    public static List<String> addresses(String folder, List<Page> pages) {
        return pages.stream()
                .filter(Page::isForSearchEngines)
                .map(page -> page.in(folder).path())
                .toList();
    }
}
