package org.seatproof.site.page;

import java.net.URI;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Text;
import org.seatproof.file.BundledFiles;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.chart.Coordinates;
import org.seatproof.site.document.Document;
import org.seatproof.site.document.TemplateFault;
import org.seatproof.site.render.Assets;
import org.seatproof.site.render.Markdown;
import org.seatproof.site.view.Slugs;

/** The documents that belong to no one election: indexes, glossary, the office's own pages, feeds, assets, schemas. */
public final class SharedPages {
    private static final List<String> SCHEMAS = List.of("election", "results", "site");
    private static final int FEED_ENTRIES = 50;

    private final PageRenderer press;
    private final SiteSettings publisher;
    private final Assets assets;
    private @Nullable List<RenderedPage> standing;

    /** The elections, newest first, as a whole and by year. {@code welcome} is the office's own text for the index. */
    record Archive(
            List<Listed> elections,
            List<Year> years,
            List<String> addresses,
            @Nullable LocalDateTime updated,
            @Nullable Text welcome) {}

    record Year(String year, List<Listed> elections) {}

    /** An election in the archive, with the stretches of its bar of seats. */
    record Listed(ElectionSummary summary, String href, List<Stretch> bar) {}

    record Stretch(String color, String from, String width) {}

    record Own(Text title, Text body) {}

    public SharedPages(PageRenderer press, SiteSettings publisher, Assets assets) {
        this.press = press;
        this.publisher = publisher;
        this.assets = assets;
    }

    /** The office's pages for the footer; its {@code index} is the welcome text instead. */
    public static List<PageContext.OwnPage> ownPages(SiteSettings publisher) {
        var files = files(publisher);
        return publisher.pages().stream()
                .filter(page -> !page.id().equals("index"))
                .map(page -> new PageContext.OwnPage(
                        Objects.requireNonNull(files.get(page.id())) + ".html",
                        own(page).title()))
                .toList();
    }

    private static Map<String, String> files(SiteSettings publisher) {
        return Slugs.slugs(
                Stream.concat(Stream.of("index"), publisher.pages().stream().map(SiteSettings.OwnPage::id))
                        .distinct()
                        .toList());
    }

    private static Own own(SiteSettings.OwnPage page) {
        var titles = new LinkedHashMap<String, String>();
        var bodies = new LinkedHashMap<String, String>();
        page.markdown().byLanguage().forEach((language, markdown) -> {
            var article = Markdown.article(markdown, page.id());
            titles.put(language, article.title());
            bodies.put(language, article.body());
        });
        return new Own(new Text(titles), new Text(bodies));
    }

    public List<Document> documents(List<ElectionSummary> summaries) {
        var archive = archive(summaries);
        var pages = new ArrayList<>(standing());
        var sheets = new ArrayList<>(List.of(new PageRenderer.Sheet("index", "index.html", archive)));
        pages.add(press.printAtRoot(sheets.get(0), ""));
        var baseUrl = publisher.baseUrl();
        // A server sends this page for any address, so its links cannot be relative.
        pages.add(press.printAtRoot(
                new PageRenderer.Sheet("not-found", "404.html", archive),
                baseUrl == null ? "/" : URI.create(baseUrl).getRawPath()));
        if (baseUrl != null) {
            sheets.add(new PageRenderer.Sheet("feed", "feed.xml", archive));
            pages.add(press.printAtRoot(new PageRenderer.Sheet("sitemap", "sitemap.xml", archive), ""));
        }
        pages.addAll(press.print(sheets, new PageRenderer.Blank()));
        var folders =
                summaries.stream().map(summary -> Slugs.folder(summary.id())).collect(Collectors.toSet());
        var links = new LinkCheck(pages.stream(), fixedPaths(), path -> folders.contains(electionOf(path)));
        pages.forEach(links::check);
        return Stream.of(
                        pages.stream().map(RenderedPage::document),
                        assets.documents().stream(),
                        SCHEMAS.stream().map(SharedPages::schema))
                .flatMap(Function.identity())
                .toList();
    }

    /** The folder of the election to which a path belongs; empty if it lies in none. */
    static String electionOf(String path) {
        var steps = path.split("/", -1);
        return steps.length > 2 && (steps[0].equals("data") || SiteSettings.LANGUAGES.contains(steps[0]))
                ? steps[1]
                : "";
    }

    /** The pages that are the same whatever elections there are. */
    synchronized List<RenderedPage> standing() {
        if (standing == null) {
            standing = press.print(standingSheets(), new PageRenderer.Blank());
        }
        return standing;
    }

    /** The other shared files that an election's page may link to. */
    Stream<String> fixedPaths() {
        var perLanguage = publisher.baseUrl() == null ? List.of("index.html") : List.of("index.html", "feed.xml");
        return Stream.of(
                        Stream.of("index.html", "SHA256SUMS"),
                        assets.documents().stream().map(Document::path),
                        SCHEMAS.stream().map(SharedPages::schemaPath),
                        press.languages().stream()
                                .flatMap(language -> perLanguage.stream().map(file -> language + "/" + file)))
                .flatMap(Function.identity());
    }

    private List<PageRenderer.Sheet> standingSheets() {
        var sheets = new LinkedHashMap<String, PageRenderer.Sheet>();
        for (var kind : publisher.imprint() == null
                ? List.of("glossary", "questions")
                : List.of("glossary", "questions", "imprint")) {
            sheets.put(kind, new PageRenderer.Sheet(kind, kind + ".html", new PageRenderer.Blank()));
        }
        var files = files(publisher);
        for (var page : publisher.pages()) {
            var file = Objects.requireNonNull(files.get(page.id()));
            if (!page.id().equals("index")
                    && sheets.put(file, new PageRenderer.Sheet("own", file + ".html", own(page))) != null) {
                throw new TemplateFault(
                        "pages/" + page.id() + ".md",
                        0,
                        0,
                        "the site already has a page " + file + ".html",
                        "Give the file another name. The glossary and the questions are changed under templates/prose/, the imprint in site.yaml.");
            }
        }
        return List.copyOf(sheets.values());
    }

    private Archive archive(List<ElectionSummary> summaries) {
        var ids = summaries.stream().map(ElectionSummary::id).collect(Collectors.toSet());
        var listed = summaries.stream()
                .filter(summary -> !ids.contains(summary.partOf()))
                .sorted(Comparator.comparing(ElectionSummary::date).reversed().thenComparing(ElectionSummary::id))
                .map(SharedPages::listed)
                .toList();
        var years = new LinkedHashMap<Integer, List<Listed>>();
        listed.forEach(each -> years.computeIfAbsent(each.summary().date().getYear(), year -> new ArrayList<>())
                .add(each));
        var addresses = Stream.of(
                        Stream.of("index.html"),
                        standingSheets().stream().map(PageRenderer.Sheet::path),
                        summaries.stream()
                                .flatMap(summary -> summary.pages().stream())
                                .sorted())
                .flatMap(Function.identity())
                .map(Slugs::link)
                .toList();
        return new Archive(
                listed.stream()
                        .sorted(Comparator.comparing(
                                        (Listed each) -> each.summary().updated())
                                .reversed())
                        .limit(FEED_ENTRIES)
                        .toList(),
                years.entrySet().stream()
                        .map(year -> new Year(year.getKey().toString(), year.getValue()))
                        .toList(),
                addresses,
                summaries.stream()
                        .map(ElectionSummary::updated)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                publisher.pages().stream()
                        .filter(page -> page.id().equals("index"))
                        .map(SiteSettings.OwnPage::markdown)
                        .findFirst()
                        .orElse(null));
    }

    private static Listed listed(ElectionSummary summary) {
        var bar = new ArrayList<Stretch>();
        int before = 0;
        for (var share : summary.shares()) {
            bar.add(new Stretch(
                    share.color(),
                    Coordinates.bar(before, summary.seats()),
                    Coordinates.bar(share.seats(), summary.seats())));
            before += share.seats();
        }
        return new Listed(summary, Slugs.link(Slugs.folder(summary.id())) + "/index.html", bar);
    }

    private static String schemaPath(String name) {
        return "schema/" + name + ".schema.json";
    }

    private static Document schema(String name) {
        return new Document(schemaPath(name), BundledFiles.bytes(schemaPath(name)));
    }
}
