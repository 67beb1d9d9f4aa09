package org.seatproof.site.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.document.Document;
import org.seatproof.site.view.DistrictView;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.Overview;
import org.seatproof.site.view.PartyView;

/** The pages, charts and embeds of one election or parliament. */
public final class ElectionPages {
    private final PageRenderer press;
    private final SharedPages shared;

    /**
     * What each template of an election gets.
     *
     * @param election null for a parliament, which has only an overview
     * @param downloads the files in its data folder
     */
    public record Subject(Overview overview, @Nullable ElectionView election, List<Download> downloads) {}

    /** A file in the election's data folder; {@code input} if the office wrote it. */
    public record Download(String name, String href, boolean input, long kilobytes, String checksum) {}

    record OfDistrict(DistrictView district) {}

    record OfParty(PartyView party) {}

    /** The documents, and the addresses of those among them that are pages, below the language's folder. */
    public record Made(List<Document> documents, List<String> pages) {}

    public ElectionPages(PageRenderer press, SharedPages shared) {
        this.press = press;
        this.shared = shared;
    }

    /** {@code beside} are the paths of the election's other files, which its pages may link to. */
    public Made make(String folder, Subject subject, Stream<String> beside) {
        var pages = pages(folder + "/", subject);
        var printed = press.print(
                Stream.concat(pages.stream(), forNewsrooms(folder + "/", subject).stream())
                        .toList(),
                subject);
        var links = new LinkCheck(
                Stream.concat(printed.stream(), shared.standing().stream()),
                Stream.concat(beside, shared.fixedPaths()),
                path -> !List.of("", folder).contains(SharedPages.electionOf(path)));
        printed.parallelStream().forEach(links::check);
        return new Made(
                printed.stream().map(RenderedPage::document).toList(),
                pages.stream().map(PageRenderer.Sheet::path).toList());
    }

    private static List<PageRenderer.Sheet> pages(String folder, Subject subject) {
        var sheets = new ArrayList<>(
                List.of(new PageRenderer.Sheet("overview", folder + "index.html", new PageRenderer.Blank())));
        var kinds = new ArrayList<>(List.of("data"));
        if (!subject.overview().members().isEmpty()) {
            kinds.add("members");
        }
        var election = subject.election();
        if (election != null) {
            // These exist at every stage of the count, so that a link made on election night keeps working.
            kinds.addAll(List.of(
                    "districts",
                    "method",
                    "superapportionment",
                    "subapportionment",
                    "check",
                    "surprises",
                    "margins",
                    "divisors",
                    "comparison"));
            election.districts()
                    .forEach(district -> sheets.add(new PageRenderer.Sheet(
                            "district", folder + district.tag().href(), new OfDistrict(district))));
            election.parties()
                    .forEach(party -> sheets.add(
                            new PageRenderer.Sheet("party", folder + party.tag().href(), new OfParty(party))));
        }
        kinds.forEach(
                kind -> sheets.add(new PageRenderer.Sheet(kind, folder + kind + ".html", new PageRenderer.Blank())));
        return sheets;
    }

    private static List<PageRenderer.Sheet> forNewsrooms(String folder, Subject subject) {
        var files = new ArrayList<>(
                List.of("embed-hemicycle.html", "embed-seats.html", "chart-hemicycle.svg", "chart-shares.svg"));
        if (subject.election() != null && subject.election().map() != null) {
            files.add("chart-map.svg");
        }
        return files.stream()
                .map(file -> new PageRenderer.Sheet(
                        file.substring(0, file.indexOf('.')), folder + file, new PageRenderer.Blank()))
                .toList();
    }
}
