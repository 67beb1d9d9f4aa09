package org.seatproof.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.election.Result;

class LotsTest {
    private static Elections allEqual() {
        return Elections.of("7 7 7 / 7 7 7 / 7 7 7");
    }

    @Test
    void equalVotesNeedNoLotWhereItCouldChangeNothing() {
        var election = Elections.of("500 500 90").seats(4);
        assertThat(CountText.partySeats(election.result())).isEqualTo("2 2 0");
        assertThat(CountText.errors(election.lot(null, "A"))).startsWith("lots.0: party \"A\" is not tied");
    }

    @Test
    void supportsTieAsFractions() {
        var result = Elections.of("100 102 / 200 218 / 70 50").seats(3, 3, 3).result();
        assertThat(CountText.partySeats(result)).isEqualTo("4? 4?");
        assertThat(result.stage()).isEqualTo(Result.Stage.PARTIES);
    }

    @Test
    void aTieBetweenPartiesStaysOpenUntilEveryTiedSeatHasItsLot() {
        var election = Elections.of("5 5 5").seats(2);
        assertThat(CountText.warnings(election))
                .contains("parties \"A\", \"B\" and \"C\" are tied for 2 seats", "lots: [{party: A}]");
        assertThat(CountText.partySeats(election.lot(null, "B").result())).isEqualTo("0? 1+ 0?");
        assertThat(CountText.partySeats(election.lot(null, "C").result())).isEqualTo("0- 1+ 1+");
        assertThat(election.result().outcome()).isEqualTo(Result.Outcome.LOT);
        assertThat(CountText.errors(election.lot(null, "A"))).startsWith("lots.2: party \"A\" cannot win");
    }

    @Test
    void aLotBetweenListsSettlesAllThatFollowFromIt() {
        var election = allEqual();
        assertThat(CountText.warnings(election)).contains("9 lists are tied", "lots: [{district: D1, party: A}]");
        assertThat(CountText.seats(election.lot("D1", "B").result())).isEqualTo("0- 1+ 0- / 0? 0- 0? / 0? 0- 0?");
        assertThat(CountText.seats(election.lot("D2", "C").result())).isEqualTo("0- 1+ 0- / 0- 0- 1+ / 1+ 0- 0-");
    }

    @Test
    void aLotMayRepeatWhatFollowsButNotContradictIt() {
        assertThat(allEqual()
                        .lot("D1", "A")
                        .lot("D2", "B")
                        .lot("D3", "C")
                        .result()
                        .outcome())
                .isEqualTo(Result.Outcome.LOT);
        assertThat(CountText.errors(allEqual().lot("D1", "A").lot("D2", "A")))
                .startsWith("lots.1: the list of \"A\" in \"D2\" cannot win");
    }

    @Test
    void aTieBetweenMagnitudesHoldsUpTheWholeCount() {
        var election = Elections.of("7 2 / 5 1").populations(3, 100, 100);
        assertThat(CountText.magnitudes(election.result())).isEqualTo("1? 1?");
        assertThat(election.result().stage()).isEqualTo(Result.Stage.VOTES);
        assertThat(CountText.warnings(election)).contains("lots: [{district: D1}]");
        assertThat(CountText.magnitudes(election.lot("D2", null).result())).isEqualTo("1- 2+");
    }

    @Test
    void aLotForNothingThatIsTiedIsRefused() {
        assertThat(CountText.errors(Elections.zurich2006().lot("3", "FDP"))).contains("\"FDP\" in \"3\" is not tied");
        assertThat(CountText.errors(Elections.zurich2006().lot("3", null))).contains("district \"3\" is not tied");
        assertThat(CountText.errors(allEqual().lot("D9", "A"))).contains("no district \"D9\"");
        assertThat(CountText.errors(allEqual().lot("D1", "A").lot("D1", "A"))).contains("recorded twice");
        assertThat(CountText.errors(Elections.of("5 5").lot("D1", "A"))).contains("the parties' seats await a lot");
    }

    @Test
    void theSuggestedLineQuotesAnIdThatYamlWouldMisread() {
        assertThat(CountText.warnings(Elections.of("5 5").parties("Left, \"Green\"", "B")))
                .contains("{party: \"Left, \\\"Green\\\"\"}");
    }

    @Test
    void aLargeMatrixOfEqualVotesIsTiedInEveryCell() {
        var votes = new long[40][20];
        Arrays.stream(votes).forEach(row -> Arrays.fill(row, 1000));
        var seats = new int[40];
        Arrays.fill(seats, 30);
        assertThat(Elections.of(votes).seats(seats).result().cells())
                .allMatch(cell -> cell.seats() == 1 && cell.tie() == Result.Tie.OPEN);
    }
}
