package org.seatproof.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.seatproof.Elections;
import org.seatproof.base.English;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;

class ScenarioPropertiesTest {
    @Property(seed = "15", tries = 300)
    void theDerivationSharesSeatsByPopulationAsTheCountDoes(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int size) {
        // Small populations make ties common.
        var election = Elections.plausible(seed, 4, 1, 4)
                .populations(size, new Random(seed).longs(4, 1, 12).toArray())
                .build();
        var districts = Elections.proved(election).result().districts();
        var tied = districts.stream()
                .filter(district -> district.tie() != null)
                .map(Result.DistrictResult::id)
                .toList();
        try {
            assertThat(SeatsByDistrict.of(election.districts(), size, List.of(), /* ofBase= */ false))
                    .isEqualTo(districts.stream()
                            .collect(Collectors.toMap(Result.DistrictResult::id, Result.DistrictResult::seats)));
            assertThat(tied).isEmpty();
        } catch (DerivationFailure failure) {
            assertThat(failure.cause()).startsWith(English.allQuoted(tied) + " tie for a seat");
        }
    }

    @Property(seed = "15", tries = 100)
    void aPartyHasItsShareOfTheSupportAfterMergersUpToTheRoundingOfVotes(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 80) int percent, @ForAll boolean oneVoteEach)
            throws DerivationFailure {
        var base = Elections.plausible(seed, 5, 4, 40)
                .support(oneVoteEach ? Rules.Support.VOTES : Rules.Support.EXACT)
                .build();
        var scenario = new Scenario(
                base.rules(),
                List.of(new Scenario.Merge("BD", List.of("D", "B"), null, null, null)),
                List.of(new Scenario.Merge("D2", List.of("D2", "D5"), null, null, null)),
                null,
                Map.of("BD", BigDecimal.valueOf(percent)),
                List.of(),
                List.of(),
                true);
        var parties = Elections.proved(ScenarioDerivation.derive("other", base, scenario))
                .result()
                .parties();
        var before = Elections.proved(base).result().parties().stream()
                .mapToDouble(party -> party.support().approximate())
                .sum();

        // Each of the four districts rounds a list's votes by at most a half.
        assertThat(parties.get(2).support().approximate()).isCloseTo(before * percent / 100, within(4.0));
    }
}
