package org.seatproof.site.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.Elections;
import org.seatproof.site.place.PlaceSites;

class CandidatePagesTest {
    private static final String ELECTION = """
    parties: [{id: A}, {id: B}, {id: C}]
    districts:
      - id: North
        seats: 3
        votes: {A: 600, B: 310, C: 50}
        candidates:
          A: [{name: Ada, votes: 90}, {name: Bo, votes: 200, id: "7", born: 1970, incumbent: true}, {name: Cy, votes: 120}]
          B: [{name: Di, votes: 300}]
          C: [{name: Ed, votes: 40}]
    """;

    @TempDir
    Path root;

    private List<String> rows(String yaml) {
        return PlaceSites.of(root, yaml, null).rows("candidates", "candidates-table");
    }

    /** C's first seat must beat A's second, at 600 / 3 = 200 votes. */
    @Test
    void eachCandidateIsMeasuredAgainstTheLastSeatOfTheList() {
        assertThat(rows(ELECTION))
                .containsExactly(
                        "Bo A North 200 1 elected 110 ahead",
                        "Cy A North 120 2 elected 30 ahead",
                        "Ada A North 90 3 substitute 1 30 behind",
                        "Di B North 300 1 elected",
                        "Ed C North 40 1 not elected list 151 votes short of a seat");
    }

    @Test
    void equalVotesAwaitALotUntilItIsDrawn() {
        var tied = ELECTION.replace("votes: 90", "votes: 120");
        assertThat(rows(tied)).contains("Ada A North 120 2 depends on a lot", "Cy A North 120 2 depends on a lot");
        assertThat(rows(tied + "lots: [{district: North, party: A, candidate: Cy}]\n"))
                .contains("Cy A North 120 2 elected on equal votes", "Ada A North 120 3 substitute 1 on equal votes");
    }

    @Test
    void nobodyIsCalledElectedBeforeTheCountIsComplete() {
        assertThat(rows("status: interim\n" + ELECTION))
                .contains("Di B North 300 1 a seat so far")
                .noneMatch(row -> row.contains("elected"));
        assertThat(rows("status: interim\n" + ELECTION + "  - {id: South, seats: 1, counted: false}\n"))
                .startsWith("Bo A North 200 1", "Cy A North 120 2");
    }

    @Test
    void aListWhoseOnlySeatIsTiedSaysSoInEachStateOfTheCount() {
        var tied = """
    parties: [{id: A}, {id: C}]
    districts:
      - {id: North, seats: 1, votes: {A: 50, C: 50}, candidates: {C: [{name: Ed, votes: 40}, {name: Flo, votes: 3}]}}
      - {id: South, seats: 1, votes: {A: 50, C: 50}}
    """;
        assertThat(rows(tied))
                .contains("Ed C North 40 1 depends on a lot", "Flo C North 3 2 not elected list awaits a lot");
        assertThat(rows("status: interim\n" + tied))
                .contains("Ed C North 40 1 tied so far", "Flo C North 3 2 no seat so far list tied for a seat");
    }

    @Test
    void aStudyElectsNobody() {
        assertThat(rows("kind: what-if\n" + ELECTION))
                .contains("Di B North 300 1 would be elected", "Ada A North 90 3 would not be elected 30 behind");
    }

    @Test
    void detailsAreShownOnlyIfTheOfficeOptsIn() {
        assertThat(rows("candidateDetails: [born, incumbent]\n" + ELECTION).get(0))
                .startsWith("Bo incumbent, born 1970 A");
        assertThat(rows("candidateDetails: [born]\n" + ELECTION).get(0)).startsWith("Bo born 1970 A");
    }

    @Test
    void aLinkToACandidateWithAnIdSurvivesANewNameAndRank() {
        var later = ELECTION.replace("name: Bo, votes: 200", "name: Bob, votes: 2");
        assertThat(PlaceSites.of(root, later, null)
                        .page("search")
                        .expectFirst("a:containsOwn(Bob)")
                        .attr("href"))
                .isEqualTo(PlaceSites.of(root, ELECTION, null)
                        .page("search")
                        .expectFirst("a:containsOwn(Bo)")
                        .attr("href"));
    }

    @Test
    void aVeryLongListIsSplitAndTheSearchLeadsToTheRightPage() {
        var election = Elections.of(new long[][] {{9_000_000, 10}})
                .districts("N")
                .parties("A", "B")
                .seats(1)
                .candidates("N", "A", LongStream.rangeClosed(1, 4001).toArray());
        var site = PlaceSites.of(election.build(), null);
        assertThat(site.rows("candidates-2", "candidates-table")).hasSize(1);
        assertThat(site.page("search").select("a[href^=candidates-2.html]")).hasSize(1);
    }
}
