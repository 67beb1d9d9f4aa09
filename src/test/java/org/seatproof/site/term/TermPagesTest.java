package org.seatproof.site.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.Browser;
import org.seatproof.site.InMemory;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.document.Document;
import org.seatproof.site.download.SampleResults;
import org.seatproof.site.page.ElectionSummary;

class TermPagesTest {
    @TempDir
    static Path site;

    @BeforeAll
    static void publish() throws IOException {
        var renderer = new SiteRenderer(
                SiteSettings.DEFAULT.with(settings -> settings.languages = List.of("en", "de")), false);
        var documents = new ArrayList<Document>();
        var summaries = new ArrayList<ElectionSummary>();
        var all = new ArrayList<>(List.of(TermSamples.term(), TermSamples.corrected()));
        List.of("study", "pending")
                .forEach(
                        id -> all.add(TermSamples.inputs(SampleResults.named(id).election(), Map.of())));
        for (var inputs : all) {
            var made = InMemory.election(renderer, inputs);
            documents.addAll(made.documents());
            summaries.add(made.summary());
        }
        documents.addAll(renderer.shared(summaries));
        for (var document : documents) {
            Files.createDirectories(site.resolve(document.path()).getParent());
            Files.write(site.resolve(document.path()), document.bytes());
        }
    }

    private static Element page(String path) throws IOException {
        return Jsoup.parse(site.resolve("en/" + path + ".html")).expectFirst("main");
    }

    @Test
    void theNoticeStatesBallotsListsByNumberSubstitutesInOrderAndTheAppeal() throws IOException {
        assertThat(page("term/notice").text())
                .containsSubsequence(
                        "Electorate 2000 Ballots cast 1000 Blank ballots 14 Invalid ballots 6 Valid ballots 980 Turnout 50.0%",
                        "List 9, B 500 1 seat",
                        "List 10, A 900 2 seats Candidate 1 400 elected Candidate 2 300 elected Candidate 3 150 substitute 1",
                        "Candidate 5 25 substitute 2 equal votes, lot pending",
                        "Valley: 2 seats. Hermit (no party).",
                        "a lot on the order of substitutes: A in D1.",
                        "Candidate 1 (A, D2) was found ineligible.",
                        "within three days")
                .doesNotContain("resigned");
    }

    @Test
    void theNoticeHoldsNothingThatPastesBadly() throws IOException {
        assertThat(page("term/notice").select("article").select("svg, img, details, caption, .hidden, [hidden]"))
                .isEmpty();
    }

    @Test
    void aStudyHasNoNoticeAndAnUnfinishedCountKeepsItsAddress() throws IOException {
        assertThat(site.resolve("en/study/notice.html")).doesNotExist();
        assertThat(page("pending/notice").text()).contains("once the seats are settled");
    }

    @Test
    void theElectedStayAsElectedAndPointToTheMembersInOffice() throws IOException {
        assertThat(page("term/members").text())
                .contains(
                        "7 changes are recorded",
                        "Candidate 1 declined, 7 April 2026 A D1 400",
                        "Hermit no party Valley",
                        "For 1 more seat")
                .doesNotContain("Shepherd");
    }

    @Test
    void theMembersInOfficeFollowFromTheChanges() throws IOException {
        var page = page("term/members-today");

        assertThat(page.select("table:has(#today-table) tbody tr").eachText())
                .containsExactly(
                        "Candidate 3moved up, 7 April 2026 A D1",
                        "A lot decides between Candidate 4 and Candidate 5 A D1",
                        "<Newcomer>nominated, 6 July 2026 B D1",
                        "Candidate 1 B D2",
                        "Shepherdby-election, 4 September 2026 A Valley");
        assertThat(page.select("table:has(#next-table) tbody tr").eachText()).endsWith("Candidate 2 B D2");
        assertThat(page.select("dd").eachText())
                .hasSize(7)
                .contains("Candidate 1 (A, D1) declined. Candidate 3 moved up.");
    }

    @Test
    void eachCorrectionIsComparedWithTheResultThatFollowedIt() throws IOException {
        assertThat(page("corrected/corrections").text())
                .containsSubsequence(
                        "Correction of 17 March 2026",
                        "Newly elected Candidate 3 (A in D1) No longer elected Candidate 2 (A in D1)",
                        "300 140",
                        "Correction of 10 March 2026",
                        "the one that held until 17 March 2026. No seat and no elected person has changed.",
                        "121 120");
        assertThat(page("corrected/index").select("a[href=corrections.html]")).hasSize(1);
    }

    @Test
    void thePagesFitAPhoneAndPassAxe() {
        try (var browser = Browser.start()) {
            for (var page : List.of("term/notice", "term/members-today", "corrected/corrections")) {
                browser.open(site.resolve("de/" + page + ".html"), 320);
                assertThat(browser.violations()).as(page).isEmpty();
                assertThat(browser.overflow()).as(page).isZero();
            }
        }
    }
}
