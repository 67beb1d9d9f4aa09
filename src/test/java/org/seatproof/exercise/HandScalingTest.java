package org.seatproof.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.Elections;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.Result;

class HandScalingTest {
    @Test
    void aPassThatMeetsATieEndsTheAttempt() {
        var task = new HandScaling.Task(
                List.of(List.of(50L, 50L), List.of(70L, 30L)), List.of(1, 1), List.of(1, 1), Rounding.STANDARD);

        assertThat(HandScaling.of(task)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 3", "2, 6", "6, 2", "4, 5", "6, 6"})
    void anInventedElectionTakesTwoOrThreePassesThatAreTrueAndEndInItsSeats(int districts, int parties) {
        for (long seed = 0; seed < (districts * parties > 12 ? 2 : 8); seed++) {
            var election = InventedElection.of(seed, districts, parties).election();
            var result = Elections.proved(election).result();
            var task = InventedElection.task(election, result);
            var scaling = HandScaling.of(task).orElseThrow();

            assertThat(scaling.passes()).hasSizeBetween(2, 3).allSatisfy(pass -> assertRoundsAsStated(task, pass));
            assertThat(scaling.digits()).isLessThanOrEqualTo(2);
            assertThat(scaling.last().seats())
                    .isNotEqualTo(scaling.passes().get(0).seats());
            assertThat(scaling.last().seats().stream().flatMap(List::stream))
                    .containsExactlyElementsOf(
                            result.cells().stream().map(Result.Cell::seats).toList());
            assertThat(result.cells()).allMatch(cell -> cell.votes() % 100 == 0 && cell.tie() == null);
        }
    }

    @Test
    void eachSeedGivesItsOwnElectionEveryTime() {
        assertThat(LongStream.range(0, 40)
                        .mapToObj(seed -> InventedElection.of(seed, 3, 3).election()))
                .doesNotHaveDuplicates();
        assertThat(InventedElection.of(7, 3, 3).yaml())
                .isEqualTo(InventedElection.of(7, 3, 3).yaml());
    }

    private static void assertRoundsAsStated(HandScaling.Task task, HandScaling.Pass pass) {
        for (int district = 0; district < task.votes().size(); district++) {
            for (int party = 0; party < task.partySeats().size(); party++) {
                var quotient = Fraction.of(task.votes().get(district).get(party))
                        .over(pass.districtDivisors()
                                .get(district)
                                .times(pass.partyDivisors().get(party)));
                assertThat(pass.seats().get(district).get(party))
                        .isEqualTo(quotient.rounded(0, RoundingMode.HALF_UP).intValue())
                        .isEqualTo(quotient.rounded(0, RoundingMode.HALF_DOWN).intValue());
            }
        }
    }
}
