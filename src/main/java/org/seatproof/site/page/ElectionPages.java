package org.seatproof.site.page;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.seatproof.site.document.Document;

/** Renders the pages of one election or parliament, and checks their links. */
public final class ElectionPages {
    private final PageRenderer renderer;
    private final SharedPages shared;

    /** A file in the election's data folder; {@code input} if the office wrote it. */
    public record Download(String name, String href, boolean input, long kilobytes, String checksum) {}

    public ElectionPages(PageRenderer renderer, SharedPages shared) {
        this.renderer = renderer;
        this.shared = shared;
    }

    /**
     * Hands each page to {@code out} as soon as it is rendered, from any thread, and then checks all links.
     * {@code otherFiles} are the paths of the election's downloads and handouts, which its pages may link to.
     */
    public void render(
            String folder, List<Page> pages, ElectionModel model, Stream<String> otherFiles, Consumer<Document> out) {
        var links = new LinkCheck(Stream.concat(otherFiles, shared.fixedPaths()), path -> {
            var election = shared.electionOf(path);
            return !election.isEmpty() && !election.equals(folder);
        });
        shared.fixedPages().forEach(links::offer);
        renderer.render(pages.stream().map(page -> page.in(folder)).toList(), model.with(), (page, again) -> {
            links.add(page, again);
            out.accept(page.document());
        });
        links.check();
    }

    /** The addresses for the sitemap, below the language's folder. */
    public static List<String> addresses(String folder, List<Page> pages) {
        return pages.stream()
                .filter(Page::isForSearchEngines)
                .map(page -> page.in(folder).path())
                .toList();
    }
}
