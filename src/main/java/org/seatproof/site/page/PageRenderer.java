package org.seatproof.site.page;

import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.site.render.Templates;
import org.seatproof.site.view.Slugs;

/** Prints templates at their places in the site. Threads may share it. */
public final class PageRenderer {
    private final Templates templates;
    private final PageContext.SiteView site;
    private final List<String> languages;

    public PageRenderer(Templates templates, PageContext.SiteView site, List<String> languages) {
        this.templates = templates;
        this.site = site;
        this.languages = languages;
    }

    /** A page that exists in every language: its template below {@code pages/}, its path below the language's folder. */
    public record Sheet(String kind, String path, Record model) {}

    /** The model of a page that needs none of its own. */
    public record Blank() {}

    public PageContext.SiteView site() {
        return site;
    }

    public List<String> languages() {
        return languages;
    }

    /** Each sheet in each language; {@code common} is a model that they all get. */
    List<RenderedPage> print(List<Sheet> sheets, Record common) {
        // Sheet by sheet rather than language by language, so that threads starting cold parse different templates.
        return IntStream.range(0, sheets.size() * languages.size())
                .parallel()
                .mapToObj(i -> print(sheets.get(i / languages.size()), languages.get(i % languages.size()), common))
                .toList();
    }

    private RenderedPage print(Sheet sheet, String language, Record common) {
        var home = "../".repeat((int) sheet.path().chars().filter(c -> c == '/').count());
        var place =
                new PageContext.Place(sheet.kind(), language, Slugs.link(sheet.path()), home + "../", home, languages);
        return print(language + "/" + sheet.path(), place, sheet.model(), common);
    }

    /** A page at the site's root, in its main language. Its language switcher leads to the indexes. */
    RenderedPage printAtRoot(Sheet sheet, String root) {
        var language = languages.get(0);
        var place = new PageContext.Place(sheet.kind(), language, "index.html", root, root + language + "/", languages);
        return print(sheet.path(), place, sheet.model(), new Blank());
    }

    private RenderedPage print(String path, PageContext.Place place, Record model, Record common) {
        var template = "pages/" + place.kind() + ".ftlh";
        return RenderedPage.of(
                path,
                template,
                templates.render(template, place.language(), model, common, new PageContext(site, place)));
    }
}
