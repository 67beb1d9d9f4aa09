package org.seatproof.count;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.election.Result;

class ZurichTest {
    private static final String PUBLISHED_SEATS =
            "4 2 3 2 1 0 0 0 / 7 3 1 3 1 0 1 0 / 5 2 1 2 1 0 2 0 / 4 1 2 1 1 1 0 0"
                    + " / 5 2 5 2 1 1 1 0 / 6 4 2 1 1 1 0 1 / 4 3 2 1 1 1 0 0 / 6 4 2 1 2 2 1 1 / 3 3 1 1 1 0 0 1";

    @Test
    void theVotesAloneGiveThePublishedResult() {
        var result = Elections.zurich2006().result();
        assertThat(result.parties())
                .map(party -> party.support().toString())
                .containsExactly("23180", "12633", "10300", "7501", "5418", "3088", "2517", "1692");
        assertThat(result.parties()).map(Result.PartyResult::seats).containsExactly(44, 24, 19, 14, 10, 6, 5, 3);
        assertThat(CountText.seats(result)).isEqualTo(PUBLISHED_SEATS);
        assertThat(result.outcome()).isEqualTo(Result.Outcome.UNIQUE);
    }

    @Test
    void publishedDivisorsArePrintedInPlaceOfOurs() {
        var result = Elections.zurich2006Published().result();
        assertThat(result.publishedDivisors()).isTrue();
        assertThat(result.divisor()).hasToString("530");
        assertThat(CountText.divisors(result))
                .isEqualTo("7000 6900 5000 6600 11200 7580 7800 9000 4000 / 1.006 1.002 1.01 0.97 1 0.88 0.8 1");
    }
}
