package org.seatproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.table.Saved.value;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.Elections;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result;
import org.seatproof.input.Folder;
import org.seatproof.input.SourceFolder;
import org.seatproof.settings.SiteSettings;

/** The studies in {@code examples/} hold their sources' totals, and give what their texts say. */
class StudyExamplesTest {
    private static Election study(String id) {
        var reading = new SourceFolder(Path.of("")).read(Path.of("examples", id + ".yaml"));
        assertThat(reading.problems()).isEmpty();
        assertThat(Folder.doubts(value(reading), Optional.empty())).isEmpty();
        return (Election) value(reading).entry();
    }

    private static Map<String, Integer> seats(Election election) {
        return Elections.proved(election).result().parties().stream()
                .collect(Collectors.toMap(Result.PartyResult::id, Result.PartyResult::seats));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "national-council-2019",
                "national-council-2019-quorum",
                "national-council-2019-merger",
                "mexico-1997",
                "north-carolina-2012"
            })
    void eachIsASourcedWhatIfWithOneResult(String id) {
        var election = study(id);

        assertThat(election.about().kind()).isEqualTo(ElectionInfo.Kind.WHAT_IF);
        assertThat(election.about().source()).isNotNull();
        assertThat(election.about().title().byLanguage()).containsOnlyKeys(SiteSettings.LANGUAGES);
        assertThat(Elections.proved(election).result().outcome()).isEqualTo(Result.Outcome.UNIQUE);
    }

    @Test
    void theNationalCouncilHasTheFederalTotals() {
        var election = study("national-council-2019");

        assertThat(election.districts().stream()
                        .flatMap(district -> district.lists().values().stream())
                        .mapToLong(District.PartyList::votes)
                        .sum())
                .isEqualTo(38_233_400);
        assertThat(election.parties().stream()
                        .mapToInt(party -> election.actualSeats(party.id()))
                        .sum())
                .isEqualTo(200);
        assertThat(election.actualSeats("SVP")).isEqualTo(53);
    }

    @Test
    void mexicosPartiesKeepTheirActualTotals() {
        var election = study("mexico-1997");

        assertThat(seats(election))
                .hasSize(5)
                .allSatisfy((party, seats) -> assertThat(seats).isEqualTo(election.actualSeats(party)));
    }

    @Test
    void inNorthCarolinaFourDemocratsBecomeSeven() {
        var election = study("north-carolina-2012");

        assertThat(election.actualSeats("Democrats")).isEqualTo(4);
        assertThat(seats(election)).containsEntry("Democrats", 7).containsEntry("Republicans", 6);
    }
}
