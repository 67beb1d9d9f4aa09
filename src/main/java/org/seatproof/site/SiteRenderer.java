package org.seatproof.site;

import java.util.ArrayList;
import java.util.List;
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
import org.seatproof.site.handout.Handouts;
import org.seatproof.site.page.ElectionPages;
import org.seatproof.site.page.ElectionSummary;
import org.seatproof.site.page.PageContext;
import org.seatproof.site.page.PageRenderer;
import org.seatproof.site.page.SharedPages;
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
    private final Templates templates;
    private final PageRenderer press;
    private final SharedPages shared;
    private final ElectionPages pages;
    private final Handouts handouts;

    public SiteRenderer(SiteSettings publisher, boolean handouts) {
        var theme = new Theme(publisher.templates());
        var assets = new Assets(theme, publisher);
        var view = new PageContext.SiteView(
                publisher.name(), publisher.baseUrl(), publisher.imprint(), SharedPages.ownPages(publisher), handouts);
        templates = new Templates(theme, assets);
        press = new PageRenderer(templates, view, publisher.languages());
        shared = new SharedPages(press, publisher, assets);
        pages = new ElectionPages(press, shared);
        this.handouts = new Handouts(templates, view, publisher);
    }

    /** The name of an election's folder, below each language and below {@code data}. */
    public static String slug(String id) {
        return Slugs.folder(id);
    }

    public ElectionDocuments election(ElectionInputs inputs) {
        var election = inputs.proved().election();
        var overview =
                Overview.of(new ElectedBody(election, List.of(inputs.proved())), inputs.previous(), inputs.partOf());
        var language = templates.language(press.languages().get(0));
        var data = new ArrayList<>(Downloads.of(inputs.proved(), language.code(), language::message));
        data.addAll(published(inputs.files()));
        var subject = new ElectionPages.Subject(overview, ElectionView.of(inputs, overview), downloads(data));
        return edition(election, subject, data, inputs.partOf());
    }

    public ElectionDocuments parliament(ElectedBody whole, @Nullable ElectedBody previous, List<SourceFile> inputs) {
        var data = published(inputs);
        var subject = new ElectionPages.Subject(Overview.of(whole, previous, null), null, downloads(data));
        return edition(whole.entry(), subject, data, null);
    }

    /** The documents that belong to no one election. */
    public List<Document> shared(List<ElectionSummary> summaries) {
        return shared.documents(summaries);
    }

    private ElectionDocuments edition(
            ElectionOrParliament entry,
            ElectionPages.Subject subject,
            List<Document> data,
            @Nullable Parliament partOf) {
        var folder = slug(entry.id());
        var documents = new ArrayList<Document>();
        data.forEach(file -> documents.add(new Document("data/" + folder + "/" + file.path(), file.bytes())));
        var deferred = handouts.of(folder, subject);
        var made = pages.make(
                folder,
                subject,
                Stream.concat(
                        documents.stream().map(Document::path),
                        deferred.stream().map(DeferredDocument::path)));
        documents.addAll(made.documents());
        return new ElectionDocuments(summary(entry, subject.overview(), partOf, made.pages()), documents, deferred);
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
