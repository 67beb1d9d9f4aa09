package org.seatproof.site.page;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seatproof.file.Parallel;
import org.seatproof.site.render.Templates;
import org.seatproof.site.view.Slugs;

/** Renders pages in the site's languages, telling each where it lies. Threads may share it. */
public final class PageRenderer {
    private final Templates templates;
    private final PageContext.SiteView site;
    private final List<String> languages;

    public PageRenderer(Templates templates, PageContext.SiteView site, List<String> languages) {
        this.templates = templates;
        this.site = site;
        this.languages = languages;
    }

    public List<String> languages() {
        return languages;
    }

    /**
     * Renders each page in each language, and hands it on at once, from any thread, with a way to render it again.
     * {@code common} are the models that they all get.
     */
    void render(List<Page> pages, Record[] common, BiConsumer<RenderedPage, Supplier<RenderedPage>> out) {
        // One language after the other, so that threads starting cold parse different templates.
        Parallel.forEach(pages.size() * languages.size(), i -> {
            Supplier<RenderedPage> page =
                    () -> render(pages.get(i % pages.size()), languages.get(i / pages.size()), common);
            out.accept(page.get(), page);
        });
    }

    /** A few pages without common models, in each language. */
    List<RenderedPage> render(List<Page> pages) {
        return pages.parallelStream()
                .flatMap(page -> languages.stream().map(language -> render(page, language)))
                .toList();
    }

    private RenderedPage render(Page page, String language, Record... common) {
        var home = "../".repeat((int) page.path().chars().filter(c -> c == '/').count());
        var place =
                new PageContext.Place(page.kind(), language, Slugs.link(page.path()), home + "../", home, languages);
        return render(language + "/" + page.path(), page, place, common);
    }

    /** A page at the site's root, in its main language. Its language switcher leads to the indexes. */
    RenderedPage renderAtRoot(Page page, String root) {
        var language = languages.get(0);
        var place = new PageContext.Place(page.kind(), language, "index.html", root, root + language + "/", languages);
        return render(page.path(), page, place);
    }

    private RenderedPage render(String path, Page page, PageContext.Place place, Record... common) {
        var template = "pages/" + page.kind() + ".ftlh";
        var models = Stream.of(
                        Stream.ofNullable(page.model()), Stream.of(common), Stream.of(new PageContext(site, place)))
                .flatMap(records -> records)
                .toArray(Record[]::new);
        return RenderedPage.of(path, template, templates.render(template, place.language(), models));
    }
}
