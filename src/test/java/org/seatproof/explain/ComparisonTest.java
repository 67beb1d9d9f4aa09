package org.seatproof.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.explain.compare.Comparison;
import org.seatproof.explain.compare.Comparison.Alternative;
import org.seatproof.explain.compare.Comparison.FairShare;
import org.seatproof.explain.compare.Comparison.Method;
import org.seatproof.explain.compare.Measures;
import org.seatproof.explain.matrix.SeatRange;

class ComparisonTest {
    @Test
    void theThreeDistrictMethodsDiffer() {
        var comparison = compare(Elections.of("68 21 11").seats(4));

        assertThat(by(comparison, Method.DISTRICT_SAINTE_LAGUE).seats()).isEqualTo(exactly(3, 1, 0));
        assertThat(by(compare(Elections.of("74 15 11").seats(4)), Method.DISTRICT_DHONDT)
                        .seats())
                .isEqualTo(exactly(4, 0, 0));
        assertThat(by(compare(Elections.of("60 29 11").seats(4)), Method.DISTRICT_REMAINDERS)
                        .seats())
                .isEqualTo(exactly(2, 1, 1));
    }

    @Test
    void theIndicesCountPartiesThatMissedTheQuorum() {
        // Seats of 100, 0 and 0 per cent against 60, 36 and 4: half of 1600 + 1296 + 16 is 38.16 squared.
        var official = by(compare(Elections.of("60 36 4").quorum(null, "5")), Method.OFFICIAL);

        assertThat(official.measures().gallagher()).isEqualTo(span("38.16", "38.16"));
        assertThat(official.measures().loosemoreHanby()).isEqualTo(span("40.00", "40.00"));
    }

    @Test
    void aVoteForAListWithoutASeatStillCountsForItsParty() {
        // Each district has 100 voters, who cast as many votes as it has seats.
        var comparison = compare(Elections.of("80 20 / 80 120").seats(1, 2));

        assertThat(by(comparison, Method.OFFICIAL).measures().unrepresented()).isEqualTo(span("10.0", "10.0"));
        assertThat(by(comparison, Method.OFFICIAL).withoutEffect()).isEqualTo(span("0.0", "0.0"));
        assertThat(by(comparison, Method.DISTRICT_SAINTE_LAGUE).withoutEffect()).isEqualTo(span("10.0", "10.0"));
    }

    @Test
    void aTieInADistrictStaysOpen() {
        var comparison = compare(Elections.of("50 50 / 90 10").partySeats(1, 1));

        assertThat(comparison.alternatives().subList(1, 4)).allSatisfy(alternative -> {
            assertThat(alternative.seats()).containsExactly(new SeatRange(1, 2), new SeatRange(0, 1));
            assertThat(alternative.open()).isEqualTo(1);
        });
    }

    @Test
    void fairSharesKeepTheOddsOfTheVotes() {
        // The odds are 9 to 1, so the shares x and 1 − x stand at 3 to 1.
        assertThat(compare(Elections.of("90 10 / 50 50").partySeats(1, 1)).fairShares())
                .extracting(share -> share.share().toPlainString())
                .containsExactly("0.75", "0.25", "0.25", "0.75");
    }

    @Test
    void aShareNearAHalfShowsWhichWayItRounds() {
        assertThat(compare(Elections.of("10000 10001 / 10001 10000").partySeats(1, 1))
                        .fairShares())
                .startsWith(
                        new FairShare("D1", "A", new BigDecimal("0.49998"), 0, 0),
                        new FairShare("D1", "B", new BigDecimal("0.50002"), 1, 1));
    }

    @Test
    void sharesOfExactlyAHalfAllRoundUpAndMissTheTotals() {
        var election = Elections.of("7 7 / 7 7").lot("D1", "B");

        assertThat(compare(election).fairShares())
                .extracting(FairShare::rounded)
                .containsExactly(1, 1, 1, 1);
        assertThat(compare(election).fairShares())
                .extracting(FairShare::controlled)
                .containsExactly(0, 1, 1, 0);
    }

    @Test
    void tiedSeatsAreMeasuredAsTheyCouldFallAndNotAsNobodys() {
        // Shares of 70 and 30 per cent against seats of 50 and 50, or of 100 and 0.
        var tied = by(compare(Elections.of("50 50 / 90 10").partySeats(1, 1)), Method.DISTRICT_DHONDT);

        assertThat(tied.measures().gallagher()).isEqualTo(span("20.00", "30.00"));
        assertThat(tied.measures().loosemoreHanby()).isEqualTo(span("20.00", "30.00"));
    }

    @Test
    void tooManyTiesToListStillGiveTrueBounds() {
        var equalVotes = compare(
                Elections.of("1 ".repeat(16)).seats(8).partySeats(1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0));
        var index = by(equalVotes, Method.DISTRICT_DHONDT).measures().loosemoreHanby();

        assertThat(new BigDecimal(50)).isBetween(index.low(), index.high());
    }

    @Test
    void aFewVotersAreNotShownAsNone() {
        var official = by(compare(Elections.of("99997 3")), Method.OFFICIAL);

        assertThat(official.withoutEffect()).isEqualTo(span("0.003", "0.003"));
    }

    private static Measures.Span span(String low, String high) {
        return new Measures.Span(new BigDecimal(low), new BigDecimal(high));
    }

    private static List<SeatRange> exactly(int... seats) {
        return Arrays.stream(seats).mapToObj(SeatRange::exactly).toList();
    }

    private static Alternative by(Comparison comparison, Method method) {
        return comparison.alternatives().stream()
                .filter(alternative -> alternative.method() == method)
                .findAny()
                .orElseThrow();
    }

    private static Comparison compare(Elections election) {
        return Objects.requireNonNull(Explain.of(election.proved()).comparison());
    }
}
