package org.seatproof.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;

class CandidatesTest {
    private static Elections list(int seats, long... votes) {
        return Elections.of("100").seats(seats).candidates("D1", "A", votes);
    }

    /** For each candidate in order: ballot position, rank, the mandate's initial and the tie. */
    private static String ranking(Elections election) {
        return election.result().cells().get(0).candidates().stream()
                .map(one ->
                        one.position() + ":" + one.rank() + one.mandate().name().charAt(0) + CountText.mark(one.tie()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void seatsGoByVotesAndTheRestAreSubstitutes() {
        assertThat(ranking(list(2, 10, 40, 20, 30))).isEqualTo("2:1E 4:2E 3:3S 1:4S");
    }

    @Test
    void equalVotesGoByListOrderWhereTheRulesSaySo() {
        var election = list(1, 5, 9, 9).candidateTies(Rules.CandidateTies.LIST_ORDER);
        assertThat(ranking(election)).isEqualTo("2:1E 3:2S 1:3S");
        assertThat(CountText.errors(election.lot("D1", "A", "Candidate 3"))).contains("order on the list");
    }

    @Test
    void equalVotesForTheLastSeatsWaitForALotForEach() {
        var election = list(2, 9, 9, 9, 9);
        assertThat(ranking(election)).isEqualTo("1:1U? 2:1U? 3:1U? 4:1U?");
        assertThat(CountText.warnings(election))
                .contains("tied for 2 seats", "{district: D1, party: A, candidate: Candidate 1}");
        assertThat(ranking(election.lot("D1", "A", "Candidate 3"))).isEqualTo("3:1E+ 1:2U? 2:2U? 4:2U?");
        assertThat(election.result().outcome()).isEqualTo(Result.Outcome.TIE);
        assertThat(ranking(election.lot("D1", "A", "Candidate 2"))).isEqualTo("3:1E+ 2:2E+ 1:3S- 4:3S-");
        assertThat(election.result().outcome()).isEqualTo(Result.Outcome.LOT);
        assertThat(ranking(election.lot("D1", "A", "Candidate 4"))).isEqualTo("3:1E+ 2:2E+ 4:3S+ 1:4S-");
    }

    @Test
    void equalVotesAmongTheElectedNeedNoLot() {
        var election = list(2, 9, 9, 1);
        assertThat(ranking(election)).isEqualTo("1:1E 2:1E 3:3S");
        assertThat(CountText.errors(election.lot("D1", "A", "Candidate 1"))).contains("are elected");
    }

    @Test
    void aLotMayOrderSubstitutesButTheResultDoesNotWaitForIt() {
        var election = list(1, 9, 4, 4);
        assertThat(ranking(election)).isEqualTo("1:1E 2:2S? 3:2S?");
        assertThat(election.result().outcome()).isEqualTo(Result.Outcome.UNIQUE);
        assertThat(CountText.warnings(election)).isEmpty();
        assertThat(ranking(election.lot("D1", "A", "Candidate 3"))).isEqualTo("1:1E 3:2S+ 2:3S-");
    }

    @Test
    void theCandidateNextInLineOnATiedListIsUndecided() {
        var election = Elections.of("100 100 / 100 100").seats(3, 3).candidates("D1", "A", 9, 8, 7);
        assertThat(ranking(election)).isEqualTo("1:1E 2:2U 3:3S");
    }

    @Test
    void seatsBeyondTheCandidatesStayVacant() {
        var election = list(3, 9);
        assertThat(election.result().cells().get(0).vacant()).isEqualTo(2);
        assertThat(CountText.warnings(election)).contains("has 3 seats, but only 1 candidate", "vacant");
    }

    @Test
    void aLotMustNameACandidateOfTheList() {
        assertThat(CountText.errors(list(1, 9, 9).lot("D1", "A", "Nobody"))).contains("no candidate \"Nobody\"");
    }
}
