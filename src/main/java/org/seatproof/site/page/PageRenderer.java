package org.seatproof.site.page;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seatproof.base.Parallel;
import org.seatproof.site.template.Templates;
import org.seatproof.site.theme.DefaultFiles;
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
        Parallel.forEach(pages.size() * languages.size(), index -> {
            var page = pages.get(index / languages.size());
            var language = languages.get(index % languages.size());
            out.accept(render(page, language, common), () -> render(page, language, common));
        });
    }

    /** A few pages without common models, in each language. */
    List<RenderedPage> render(List<Page> pages) {
        return pages.stream()
                .flatMap(page -> languages.stream().map(language -> render(page, language)))
                .toList();
    }

    private RenderedPage render(Page page, String language, Record... common) {
        var home = "../".repeat((int) page.path().chars().filter(c -> c == '/').count());
        var view =
                new PageContext.PageView(page.kind(), language, Slugs.link(page.path()), home + "../", home, languages);
        return render(page, language + "/" + page.path(), view, common);
    }

    /** A page at the site's root, in its main language. Its language switcher leads to the indexes. */
    RenderedPage renderAtRoot(Page page, String root) {
        var language = languages.get(0);
        var view =
                new PageContext.PageView(page.kind(), language, "index.html", root, root + language + "/", languages);
        return render(page, page.path(), view);
    }

    private RenderedPage render(Page page, String path, PageContext.PageView view, Record... common) {
        var models = Stream.of(
                        Stream.ofNullable(page.model()), Stream.of(common), Stream.of(new PageContext(site, view)))
                .flatMap(records -> records)
                .toArray(Record[]::new);
        var template = DefaultFiles.pageTemplate(page.kind());
        return RenderedPage.of(path, template, templates.render(template, view.language(), models));
    }
}
