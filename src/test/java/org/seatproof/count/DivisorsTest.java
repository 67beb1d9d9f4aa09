package org.seatproof.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.apportion.Rounding;

class DivisorsTest {
    private static final String DISTRICTS = "7000 6900 5000 6600 11200 7580 7800 9000 4000";
    private static final String PARTIES = "1.006 1.002 1.01 0.97 1 0.88 0.8 1";

    @Test
    void zurichNeedsFewerDigitsThanWerePublishedAndItsPartiesStayNearOne() {
        var result = Elections.zurich2006().result();
        int digits = Arrays.stream(
                        CountText.divisors(result).replace(" / ", " ").split(" ", -1))
                .mapToInt(text -> new BigDecimal(text).stripTrailingZeros().precision())
                .sum();
        assertThat(digits).isLessThanOrEqualTo(28);
        assertThat(result.divisor()).hasToString("530");
        assertThat(result.parties())
                .allSatisfy(party ->
                        assertThat(Double.valueOf("" + party.divisor())).isBetween(0.75, 1.25));
    }

    @Test
    void aRangeEndsWhereTheFirstSeatWouldChange() {
        var result =
                Elections.of("700 300").seats(3).divisors("100", "300", "1 1").result();
        assertThat(result.districts().get(0).range()).hasToString("DivisorRange[low=280, high=1400/3]");
        assertThat(result.parties().get(1).range()).hasToString("DivisorRange[low=2/3, high=2]");
    }

    @Test
    void aTieGetsDecimalsWhereDecimalsWillDo() {
        assertThat(CountText.divisors(
                        Elections.of("21 49 / 33 77").partySeats(1, 1).result()))
                .doesNotContainPattern("\\d/");
    }

    @Test
    void andOtherwiseAsFewFractionsOrRootsAsItCan() {
        var equal = Elections.of("100 100 / 100 100");
        assertThat(CountText.divisors(equal.seats(2, 2).partySeats(3, 1).result()))
                .isEqualTo("200 200 / 1/3 1");
        assertThat(CountText.divisors(equal.seats(3, 3)
                        .partySeats(3, 3)
                        .rounding(Rounding.GEOMETRIC)
                        .result()))
                .isEqualTo("sqrt(5000/1) sqrt(5000/1) / 1 1");
    }

    @Test
    void aPublishedDivisorThatFailsIsRefusedWithEachFailingCell() {
        var election = Elections.zurich2006().divisors("530", DISTRICTS.replace("6900", "6890"), PARTIES);
        assertThat(CountText.errors(election))
                .startsWith("divisors.districts.3: the published divisors fail for \"FDP\" in \"3\":"
                        + " 10450 ÷ (6890 × 1.01) = 1.502, which is too much for a list with 1 seat")
                .contains("remove \"divisors\"");
    }

    @Test
    void soIsATotalThatFailsOrADivisorThatIsMissing() {
        assertThat(CountText.errors(Elections.zurich2006().divisors("500", DISTRICTS, PARTIES)))
                .contains("divisors.total: the divisor 500 does not give the parties' seats; one that does is 530");
        assertThat(CountText.errors(Elections.zurich2006().divisors(null, DISTRICTS, PARTIES.replace("0.97", "-"))))
                .contains("party \"Grüne\" has seats, but no divisor");
    }

    @Test
    void aPublishedDivisorMayNotPutAnUntiedListOnARoundingPoint() {
        assertThat(CountText.errors(Elections.of("700 300").seats(3).divisors(null, "280", "1 1")))
                .contains("700 ÷ (280 × 1) = 2.50, which lies exactly on a rounding point");
    }

    @Test
    void publishedDivisorsCannotHideATie() {
        var election = Elections.of("100 100 / 100 100").divisors(null, "199 200", "1 1");
        assertThat(CountText.errors(election)).contains("the list is tied");
    }

    @Test
    void aPublishedDivisorOfAPartyWithoutSeatsIsCheckedToo() {
        var election = Elections.of("700 100").seats(2);
        assertThat(election.divisors(null, "400", "1 1")
                        .result()
                        .parties()
                        .get(1)
                        .range())
                .hasToString("DivisorRange[low=0.5, high=null]");
        assertThat(CountText.errors(election.divisors(null, "400", "1 0.4"))).contains("\"B\" in \"D1\"");
    }
}
