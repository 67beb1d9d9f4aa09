package org.seatproof.site.page;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.base.Parallel;
import org.seatproof.site.render.Fragments;
import org.seatproof.site.render.Templates;
import org.seatproof.site.render.Theme;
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
        var fragments = new Fragments();
        Parallel.forEach(pages.size(), index -> {
            var page = pages.get(index);
            var versions = render(page, languages, fragments, common);
            for (int i = 0; i < languages.size(); i++) {
                var language = List.of(languages.get(i));
                out.accept(
                        versions.get(i),
                        () -> render(page, language, fragments, common).get(0));
            }
        });
    }

    /** A few pages without common models, in each language. */
    List<RenderedPage> render(List<Page> pages) {
        return pages.stream()
                .flatMap(page -> render(page, languages, Fragments.NONE).stream())
                .toList();
    }

    private List<RenderedPage> render(Page page, List<String> codes, Fragments fragments, Record... common) {
        var home = "../".repeat((int) page.path().chars().filter(c -> c == '/').count());
        var place = new PageContext.Place(page.kind(), Slugs.link(page.path()), home + "../", home, languages);
        var texts = render(page, place, codes, fragments, common);
        return IntStream.range(0, codes.size())
                .mapToObj(i -> RenderedPage.of(codes.get(i) + "/" + page.path(), template(page), texts.get(i)))
                .toList();
    }

    /** A page at the site's root, in its main language. Its language switcher leads to the indexes. */
    RenderedPage renderAtRoot(Page page, String root) {
        var language = languages.get(0);
        var place = new PageContext.Place(page.kind(), "index.html", root, root + language + "/", languages);
        return RenderedPage.of(
                page.path(),
                template(page),
                render(page, place, List.of(language), Fragments.NONE).get(0));
    }

    private List<byte[]> render(
            Page page, PageContext.Place place, List<String> codes, Fragments fragments, Record... common) {
        var models = Stream.of(
                        Stream.ofNullable(page.model()), Stream.of(common), Stream.of(new PageContext(site, place)))
                .flatMap(records -> records)
                .toArray(Record[]::new);
        return templates.render(template(page), codes, fragments, models);
    }

    private static String template(Page page) {
        return Theme.pageTemplate(page.kind());
    }
}
