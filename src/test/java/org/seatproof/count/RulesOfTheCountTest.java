package org.seatproof.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.election.Rules.Quorum.Base;
import org.seatproof.election.Rules.Quorum.Require;
import org.seatproof.election.Text;

class RulesOfTheCountTest {
    @Test
    void aPartyExactlyOnTheQuorumTakesPart() {
        assertThat(eligible(Elections.of("9001 500 499").seats(20).quorum("5", null)))
                .containsExactly(true, true, false);
        assertThat(eligible(Elections.of("9401 300 299").seats(7).quorum(null, "3")))
                .containsExactly(true, true, false);
    }

    @Test
    void oneHurdleIsEnoughUnlessAllAreRequired() {
        var election = Elections.of("9100 500 400 / 9600 0 400").seats(20, 20);
        assertThat(eligible(election.quorum("5", "3"))).containsExactly(true, true, true);
        election.quorum(new Rules.Quorum(BigDecimal.valueOf(5), BigDecimal.valueOf(3), Require.ALL, Base.SUPPORT));
        assertThat(eligible(election)).containsExactly(true, false, false);
    }

    @Test
    void theTotalQuorumInVotesAdmitsAPartyThatItKeepsOutInSupport() {
        var election = Elections.of("38720 1280 / 200 -").seats(40, 1);
        assertThat(CountText.partySeats(election.quorum(null, "3").result())).isEqualTo("41 0");
        election.quorum(new Rules.Quorum(null, BigDecimal.valueOf(3), Require.ANY, Base.VOTES));
        assertThat(CountText.partySeats(election.result())).isEqualTo("40 1");
    }

    @Test
    void roundingTheSupportCanMoveASeat() {
        var election = Elections.of("1914 101").seats(10);
        assertThat(CountText.partySeats(election.result())).isEqualTo("9 1");
        assertThat(CountText.partySeats(election.support(Rules.Support.ROUNDED).result()))
                .isEqualTo("10 0");
    }

    @Test
    void aDistrictWithoutSeatsAddsSupportOnlyAsPlainVotes() {
        var election = Elections.of("60 30 / 0 900").seats(3, 0);
        assertThat(CountText.seats(election.result())).isEqualTo("2 1 / 0 0");
        assertThat(CountText.seats(election.support(Rules.Support.VOTES).result()))
                .isEqualTo("0 3 / 0 0");
    }

    @Test
    void eachStepHasItsOwnRounding() {
        var election = Elections.of("700 140 / 900 360").seats(3, 3);
        assertThat(CountText.partySeats(
                        election.rounding(Rounding.UP, Rounding.STANDARD).result()))
                .isEqualTo("4 2");
        assertThat(CountText.seats(
                        election.rounding(Rounding.DOWN, Rounding.STANDARD).result()))
                .isEqualTo("3 0 / 2 1");
    }

    @Test
    void magnitudesFollowThePopulation() {
        var result = Elections.of("5 3 / 4 4 / 1 7")
                .populations(10, 5300, 3300, 1400)
                .result();
        assertThat(CountText.magnitudes(result)).isEqualTo("6 3 1");
        assertThat(result.magnitudes().divisor()).hasToString("950");
    }

    @Test
    void givenPartySeatsReplaceTheSuperapportionment() {
        var result = Elections.of("90 10 / 80 20").seats(2, 2).partySeats(1, 3).result();
        assertThat(CountText.seats(result)).isEqualTo("1 1 / 0 2");
        assertThat(result.divisor()).isNull();
    }

    @Test
    void givenPartySeatsMustAddUpAndRespectTheQuorum() {
        var election = Elections.of("90 10").seats(4);
        assertThat(CountText.errors(election.partySeats(2, 3))).contains("add up to 5, but the districts have 4");
        assertThat(CountText.errors(election.partySeats(3, 1).quorum("20", null)))
                .contains("party \"B\" is given 1 seat, but misses the quorum");
    }

    @Test
    void oneVoteInAQuadrillionIsNoTie() {
        long n = 999_999_999_999_998L;
        var result = Elections.of(new long[][] {{n, n - 1}, {n + 1, n}})
                .partySeats(1, 1)
                .result();
        assertThat(CountText.seats(result)).isEqualTo("1 0 / 0 1");
    }

    @Test
    void ordinaryOdditiesJustWork() {
        assertThat(CountText.seats(Elections.of("500 310 90").seats(7).result()))
                .isEqualTo("4 2 1");
        assertThat(CountText.seats(Elections.of("500 / 310").seats(3, 2).result()))
                .isEqualTo("3 / 2");
        assertThat(CountText.seats(
                        Elections.of("500 310 0 / 410 720 -").seats(3, 4).result()))
                .isEqualTo("2 1 0 / 1 3");
        assertThat(CountText.seats(Elections.of("5 3").seats(0).result())).isEqualTo("0 0");
        assertThat(CountText.seats(Elections.of("510 300 - - / - - 700 230")
                        .seats(4, 4)
                        .partySeats(3, 1, 3, 1)
                        .result()))
                .isEqualTo("3 1 / 3 1");
    }

    @Test
    void aMillionSeatsAreApportionedAndMoreAreRefused() {
        var election = Elections.of("3 1 / 1 3");
        assertThat(CountText.seats(election.seats(500_000, 500_000).result()))
                .isEqualTo("375000 125000 / 125000 375000");
        assertThat(CountText.errors(election.seats(Integer.MAX_VALUE, Integer.MAX_VALUE)))
                .contains("at most 1000000");
    }

    @Test
    void anInterimCountWaitsForEveryDistrictWithSeats() {
        var empty = Elections.of("60 40 / 0 0").status(ElectionInfo.Status.INTERIM);
        assertThat(empty.result().outcome()).isEqualTo(Result.Outcome.PENDING);
        assertThat(empty.seats(1, 0).result().outcome()).isEqualTo(Result.Outcome.UNIQUE);
        var begun = Elections.of("60 40 / 4 7").status(ElectionInfo.Status.INTERIM);
        assertThat(begun.progress("D2", 0, 5).result().stage()).isEqualTo(Result.Stage.VOTES);
        assertThat(begun.progress("D2", 1, 5).result().stage()).isEqualTo(Result.Stage.LISTS);
    }

    @Test
    void aDistrictWithoutVotesIsImpossibleOnceTheCountIsOver() {
        assertThat(CountText.reasons(Elections.of("60 40 / 0 -")))
                .startsWith("districts.D2: no apportionment exists: district \"D2\" has seats, but no votes")
                .contains("status: interim", "otherSeats");
    }

    @Test
    void anImpossibilityNamesWhoIsOwedWhatAndCitesTheLaw() {
        var preset =
                Rules.Preset.of("x", Text.of("X"), Text.of("Act")).with(copy -> copy.whenImpossible = "See § 52g.");
        var rules = Rules.DEFAULT.with(copy -> {
            copy.support = Rules.Support.VOTES;
            copy.preset = preset;
        });
        var election = Elections.of("9000 10 / - 100")
                .districts("Hill", "Vale")
                .parties("Alder", "Birch")
                .seats(1, 4);
        assertThat(CountText.reasons(election.rules(rules)))
                .contains(
                        "party \"Alder\" is owed 5 seats, but has votes only in district \"Hill\", which can hold only 1 seat")
                .endsWith("See § 52g.");
    }

    @Test
    void aRoundingThatSeatsEveryoneNeedsEnoughSeats() {
        assertThat(CountText.reasons(Elections.of("5 4 3").seats(2).rounding(Rounding.UP)))
                .contains("each of the 3 parties", "only 2 seats");
        assertThat(CountText.reasons(Elections.of("5 4 / 5 4").seats(1, 5).rounding(Rounding.HARMONIC)))
                .contains("takes 2 seats for parties \"A\" and \"B\" in district \"D1\"");
    }

    @Test
    void aQuorumThatNobodyReachesIsNamed() {
        assertThat(CountText.reasons(Elections.of("5 4 3").quorum("50", null))).contains("no party reaches the quorum");
    }

    private static List<Boolean> eligible(Elections election) {
        return election.result().parties().stream()
                .map(Result.PartyResult::eligible)
                .toList();
    }
}
