package org.seatproof.site.handout;

import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.Result;
import org.seatproof.file.Sha256;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.chart.Colors;
import org.seatproof.site.document.DeferredDocument;
import org.seatproof.site.handout.pdf.Typesetter;
import org.seatproof.site.page.ElectionPages;
import org.seatproof.site.page.PageContext;
import org.seatproof.site.page.PageRenderer;
import org.seatproof.site.render.Templates;
import org.seatproof.site.view.DistrictView;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.Slugs;

/** An election's handouts in every language of the site. Threads may share it. */
public final class Handouts {
    private static final String WHITE = "#ffffff";

    private final Templates templates;
    private final PageContext.SiteView site;
    private final List<String> languages;
    private final Ink ink;

    /** The office's colour, dark enough for text on paper; null for the style sheet's own. */
    record Ink(@Nullable String color) {}

    record OfDistrict(DistrictView district) {}

    record OfExplainer(ExplainerExamples digest) {}

    record OfRecord(MatrixColumnGroups panels) {}

    record OfWorksheet(Exercises exercises) {}

    public Handouts(Templates templates, PageContext.SiteView site, SiteSettings publisher) {
        this.templates = templates;
        this.site = site;
        this.languages = publisher.languages();
        this.ink = new Ink(publisher.color() == null ? null : Colors.readableOn(publisher.color(), WHITE));
    }

    /** None if the site has no handouts, or the election's lists have no seats yet. */
    public List<DeferredDocument> of(String folder, ElectionPages.Subject subject) {
        var election = subject.election();
        if (!site.handouts() || election == null || election.stage() != Result.Stage.LISTS) {
            return List.of();
        }
        return sheets(
                        folder + "/handouts/",
                        election,
                        subject.overview().members().size())
                .stream()
                .flatMap(sheet -> languages.stream().map(language -> Map.entry(language, sheet)))
                .toList()
                .parallelStream()
                .map(each -> handout(each.getKey(), each.getValue(), subject))
                .toList();
    }

    /** The longest come first, so that no core is left working alone at the end. */
    private static List<PageRenderer.Sheet> sheets(String folder, ElectionView election, int members) {
        var sheets = new ArrayList<>(List.of(
                new PageRenderer.Sheet(
                        "record", folder + "record.pdf", new OfRecord(MatrixColumnGroups.of(election, members))),
                new PageRenderer.Sheet("worksheet", folder + "worksheet.pdf", new OfWorksheet(Exercises.of(election))),
                new PageRenderer.Sheet(
                        "explainer", folder + "explainer.pdf", new OfExplainer(ExplainerExamples.of(election)))));
        for (var district : election.districts()) {
            var path = folder + "district-" + district.tag().slug() + ".pdf";
            sheets.add(new PageRenderer.Sheet("district", path, new OfDistrict(district)));
        }
        return sheets;
    }

    /** The HTML, with the style sheet in it, costs little and is all that the PDF depends on: it is the fingerprint. */
    private DeferredDocument handout(String language, PageRenderer.Sheet sheet, ElectionPages.Subject subject) {
        var template = "handouts/" + sheet.kind() + ".ftlh";
        var place = new PageContext.Place(
                sheet.kind(), language, Slugs.link(sheet.path()), "../../../", "../../", languages);
        var html = templates.render(template, language, sheet.model(), subject, ink, new PageContext(site, place));
        return new DeferredDocument(
                language + "/" + sheet.path(),
                Sha256.of(html.getBytes(StandardCharsets.UTF_8)),
                () -> Typesetter.pdf(template, html));
    }
}
