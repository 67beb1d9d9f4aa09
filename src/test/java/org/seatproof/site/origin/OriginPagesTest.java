package org.seatproof.site.origin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.Elections;
import org.seatproof.explain.Explain;
import org.seatproof.input.Folder;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.InMemory;
import org.seatproof.site.MessageMarks;
import org.seatproof.site.SiteRenderer;
import org.seatproof.site.document.Document;
import org.seatproof.site.view.ElectionInputs;

class OriginPagesTest {
    private static final SiteRenderer SITE =
            new SiteRenderer(SiteSettings.DEFAULT.with(site -> site.languages = List.of("en")), false);

    private final Folder folder;
    private final String yaml;

    OriginPagesTest(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        yaml = Files.readString(Path.of("src/test/resources/org/seatproof/site/origin/panachage.yaml"));
    }

    private Map<String, Document> pages(String text) {
        var proved = Elections.proved(folder.election(text));
        return InMemory.election(SITE, new ElectionInputs(proved, Explain.of(proved), null, List.of(), null))
                .documents()
                .stream()
                .collect(Collectors.toMap(Document::path, page -> page));
    }

    private static Element page(Map<String, Document> pages, String name) {
        return Jsoup.parse(new String(pages.get("en/e/" + name + ".html").bytes(), StandardCharsets.UTF_8));
    }

    private static List<String> rows(Element page, String table) {
        return page.select("table:has(#" + table + ") tbody tr").eachText();
    }

    @Test
    void aDistrictShowsWhatItsSourceStatesAndNoMore() {
        var pages = pages(yaml);
        var north = page(pages, "district-north");

        assertThat(north.text())
                .contains("799 candidate votes + 1 additional vote = 800 party votes", "200 unchanged, 150 changed")
                .contains("runs from Alder to Birch: 101 votes.");
        assertThat(rows(north, "panachage-table"))
                .containsExactly(
                        "Alder Birch 61 Ballots without a list’s name: 40",
                        "Birch Alder 101 Ballots without a list’s name: 60");
        assertThat(rows(north, "panachage-candidates"))
                .containsExactly("Person 3 Birch 81", "Person 1 Alder 61", "Person 4 Birch 20");
        assertThat(page(pages, "district-south").text()).doesNotContain("additional vote", "without a list’s name");
        assertThat(page(pages, "district-west").text()).doesNotContain("additional vote", "Who gave votes");
    }

    @Test
    void theWholeDividesEachDistrictByItsSeats() {
        var whole = page(pages(yaml), "districts");

        // 61 ÷ 2 + 50 ÷ 1 = 80.5 is more than 101 ÷ 2 + 0.
        assertThat(whole.text()).contains("runs from Birch to Alder: 81 weighted votes.", "cover 2 of the 3 districts");
        assertThat(rows(whole, "panachage-table"))
                .as("South does not state its ballots without a heading")
                .containsExactly("Alder Birch 81", "Birch Alder 51");
        assertThat(rows(whole, "panachage-candidates"))
                .startsWith("Person 5 Alder · South 50", "Person 3 Birch · North 41");
    }

    @Test
    void everyMessageIsShownBySomePage() {
        var marks = new MessageMarks("origins"::equals);
        assertThat(marks.unseen()).isNotEmpty();
        var proved = Elections.proved(folder.election(yaml));

        marks.read(InMemory.election(
                new SiteRenderer(
                        marks.applyTo(SiteSettings.DEFAULT.with(site -> site.languages = List.of("en"))), false),
                new ElectionInputs(proved, Explain.of(proved), null, List.of(), null)));

        assertThat(marks.unseen()).isEmpty();
    }

    @Test
    void noFlowIsCalledTheLargestAtATieOrBesideAnUnknownOne() {
        for (var other : List.of("Birch: {Alder: 50}", "")) {
            var south = page(
                    pages(yaml.replace("Birch: {Alder: 0}}\n    candidates", other + "}\n    candidates")),
                    "district-south");

            assertThat(south.text()).contains("Who gave votes to whom").doesNotContain("largest flow");
        }
    }
}
