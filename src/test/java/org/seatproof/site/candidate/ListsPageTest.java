package org.seatproof.site.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.Elections;
import org.seatproof.election.ElectionInfo.Status;
import org.seatproof.site.place.PlaceSites;

class ListsPageTest {
    private static final String UPCOMING = """
            status: upcoming
            rules: {support: exact, quorum: {district: 5%}}
            candidateDetails: [born, incumbent]
            parties: [{id: A, name: Alder Party, number: 10}, {id: B, number: 2}, C, {id: D, number: 2a}]
            districts:
              - id: North
                seats: 3
                votes: {B: 0, C: 0, D: 0}
                candidates: {A: [{name: Zoe, born: 1970, incumbent: true, residence: Hill}, {name: Ada}]}
              - {id: South, seats: 1, votes: {A: 0, B: 0}, numbers: {A: 1}}
              - {id: West, seats: 2}
            """;

    @TempDir
    Path root;

    @Test
    void listsStandByTheirNumbersAndCandidatesInBallotOrder() {
        var page = PlaceSites.of(root, UPCOMING, null).page("lists");

        assertThat(page.select("#district-north + ul > li").eachText())
                .containsExactly(
                        "List 2 B", "List 2a D", "List 10 Alder Party 2 candidates Zoe incumbent, born 1970 Ada", "C");
        assertThat(page.select("#district-south + ul > li").eachText())
                .containsExactly("List 1 Alder Party", "List 2 B");
        assertThat(page.select("#district-west + p").text()).isEqualTo("No list is named for this district.");
    }

    @Test
    void itSaysWhatIsToBeSharedAndHowAndSpeaksOfNoCount() {
        var site = PlaceSites.of(root, UPCOMING, null);

        assertThat(site.rows("lists", "lists-table")).containsExactly("North 3 4", "South 1 2", "West 2 –");
        var page = site.page("lists");
        page.select("[hidden]").remove();
        assertThat(page.text())
                .contains(
                        "6 seats in 3 districts",
                        "shared among the parties",
                        "placed in the districts",
                        "most votes",
                        "at least 5%")
                .doesNotContainIgnoringCase("count")
                .doesNotContainIgnoringCase("interim");
    }

    @Test
    void oneDistrictHasNoSecondStep() {
        var page = PlaceSites.of(root, UPCOMING.substring(0, UPCOMING.indexOf("  - {id: South")), null)
                .page("lists");

        assertThat(page.text()).contains("3 seats in 1 district.").doesNotContain("placed in the districts");
    }

    @Test
    void thePageOutlivesTheDayAndKeepsTheBallotsOrder() {
        var counted = Elections.of("600 300").seats(3).status(Status.FINAL).candidates("D1", "A", 10, 500);

        assertThat(PlaceSites.of(counted.build(), null)
                        .page("lists")
                        .select("ol li")
                        .eachText())
                .containsExactly("Candidate 1", "Candidate 2");
    }

    @Test
    void aLongPageIsSplitBetweenDistricts() {
        var election = Elections.of("900000000 / 900")
                .candidates("D1", "A", LongStream.rangeClosed(1, 4000).toArray());
        var site = PlaceSites.of(election.build(), null);

        assertThat(site.page("lists").select("tbody a").eachAttr("href"))
                .containsExactly("lists.html#district-d1", "lists-2.html#district-d2");
        assertThat(site.page("lists-2").select("h2").eachText()).containsExactly("D2 1 seat");
    }
}
