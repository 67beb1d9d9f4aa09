package org.seatproof.site;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.election.Parliament;
import org.seatproof.file.Sha256;
import org.seatproof.file.SourceFile;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.document.Document;
import org.seatproof.site.document.TemplateFault;
import org.seatproof.site.download.Downloads;
import org.seatproof.site.explanation.Explanations;
import org.seatproof.site.handout.Handouts;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.ElectionModel;
import org.seatproof.site.page.ElectionPages;
import org.seatproof.site.page.ElectionSummary;
import org.seatproof.site.page.NavigationTab;
import org.seatproof.site.page.PageContext;
import org.seatproof.site.page.PageRenderer;
import org.seatproof.site.page.SharedPages;
import org.seatproof.site.page.SitePart;
import org.seatproof.site.page.StandardPages;
import org.seatproof.site.render.Assets;
import org.seatproof.site.render.Templates;
import org.seatproof.site.render.Theme;
import org.seatproof.site.view.ElectedBody;
import org.seatproof.site.view.ElectionInputs;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.Overview;
import org.seatproof.site.view.Slugs;

/**
 * Makes a site's documents, one election at a time, so that an archive need not fit in memory. Threads may share it.
 * Its methods throw {@link TemplateFault} for a fault in the office's templates or texts.
 */
public final class SiteRenderer {
    /** Everything that adds to an election's documents. The navigation lists their pages in this order. */
    private static final List<Function<ElectionContext, SitePart>> PARTS = List.of(StandardPages::of, Explanations::of);

    private final Templates templates;
    private final PageRenderer renderer;
    private final SharedPages shared;
    private final ElectionPages pages;
    private final Handouts handouts;

    public SiteRenderer(SiteSettings settings, boolean handouts) {
        var theme = new Theme(settings.templates());
        var assets = new Assets(theme, settings);
        var view = new PageContext.SiteView(
                settings.name(), settings.baseUrl(), settings.imprint(), SharedPages.ownPages(settings), handouts);
        templates = new Templates(theme, assets);
        renderer = new PageRenderer(templates, view, settings.languages());
        shared = new SharedPages(renderer, settings, assets);
        pages = new ElectionPages(renderer, shared);
        this.handouts = new Handouts(templates, view, settings);
    }

    /** The name of an election's folder, below each language and below {@code data}. */
    public static String slug(String id) {
        return Slugs.folder(id);
    }

    public ElectionDocuments election(ElectionInputs inputs) {
        var body = new ElectedBody(inputs.proved().election(), List.of(inputs.proved()));
        var overview = Overview.of(body, inputs.previous(), inputs.partOf());
        var language = templates.language(renderer.languages().get(0));
        return documents(
                new ElectionContext(body, inputs.previous(), overview, inputs, ElectionView.of(inputs, overview)),
                Downloads.of(inputs.proved(), language.code(), language::message),
                inputs.files());
    }

    public ElectionDocuments parliament(ElectedBody whole, @Nullable ElectedBody previous, List<SourceFile> inputs) {
        var context = new ElectionContext(whole, previous, Overview.of(whole, previous, null), null, null);
        return documents(context, List.of(), inputs);
    }

    /** The documents that belong to no one election. */
    public List<Document> shared(List<ElectionSummary> summaries) {
        return shared.documents(summaries);
    }

    private ElectionDocuments documents(ElectionContext context, List<Document> results, List<SourceFile> sources) {
        var folder = slug(context.body().entry().id());
        var parts = PARTS.stream().map(part -> part.apply(context)).toList();
        var pageList = parts.stream().flatMap(part -> part.pages().stream()).toList();
        var data = new ArrayList<>(results);
        parts.forEach(part -> data.addAll(part.dataFiles()));
        data.addAll(published(sources));
        var model = new ElectionModel(
                context.overview(),
                context.election(),
                downloads(data),
                NavigationTab.of(pageList),
                parts.stream().flatMap(part -> Stream.ofNullable(part.model())).toList());

        var documents = new ArrayList<Document>();
        data.forEach(file -> documents.add(new Document("data/" + folder + "/" + file.path(), file.bytes())));
        var pdfs = handouts.of(folder, model);
        var otherFiles = Stream.concat(
                documents.stream().map(Document::path), pdfs.stream().map(DeferredDocument::path));
        documents.addAll(pages.render(folder, pageList, model, otherFiles));
        var partOf = context.inputs() == null ? null : context.inputs().partOf();
        var summary =
                summary(context.body().entry(), context.overview(), partOf, ElectionPages.addresses(folder, pageList));
        return new ElectionDocuments(summary, documents, pdfs);
    }

    private static List<Document> published(List<SourceFile> inputs) {
        return inputs.stream()
                .map(file -> new Document("input/" + file.name(), file.bytes()))
                .toList();
    }

    private static List<ElectionPages.Download> downloads(List<Document> data) {
        return data.stream()
                .map(file -> new ElectionPages.Download(
                        file.path().replaceFirst("^input/", ""),
                        Slugs.link(file.path()),
                        file.path().startsWith("input/"),
                        (file.bytes().length + 999) / 1000,
                        Sha256.of(file.bytes())))
                .toList();
    }

    private static ElectionSummary summary(
            ElectionOrParliament entry, Overview overview, @Nullable Parliament partOf, List<String> pages) {
        var about = entry.about();
        var updated = Stream.concat(
                        Stream.ofNullable(about.countedAt()),
                        about.corrections().stream()
                                .map(correction -> correction.date().atStartOfDay()))
                .reduce(about.date().atStartOfDay(), (one, other) -> one.isAfter(other) ? one : other);
        var shares = overview.chamber().rows().stream()
                .filter(row -> overview.chamber().known() && row.seats() > 0)
                .map(row -> new ElectionSummary.Share(
                        row.party().label(), row.party().color(), row.seats()))
                .toList();
        return new ElectionSummary(
                entry.id(),
                about.title(),
                about.date(),
                updated,
                overview.status(),
                about.kind(),
                overview.chamber().size(),
                shares,
                partOf == null ? null : partOf.id(),
                pages);
    }
}
