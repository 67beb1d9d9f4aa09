package org.seatproof.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.base.Problem;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Municipality;
import org.seatproof.site.download.SampleResults;

class ResultsAuditTest {
    /** Ten electors of a hundred and ten are still to come, so A has 5 to 6 of the 10 seats. */
    private static final String COUNTING = results(Elections.of("1 1")
            .status(ElectionInfo.Status.INTERIM)
            .build()
            .with(election -> election.districts = List.of(District.of("North", 10, Map.of())
                    .summedFrom(List.of(
                            Municipality.of("Hill").with(place -> {
                                place.ballots = place.ballots.withElectorate(100L);
                                place.votes = Map.of("A", 580L, "B", 420L);
                            }),
                            Municipality.of("Vale").with(place -> {
                                place.ballots = place.ballots.withElectorate(10L);
                                place.counted = false;
                            }))))));

    private static final String ELECTED =
            results(Elections.of("9").candidates("D1", "A", 5, 4).build());

    @Test
    void certainSeatsMayBeWiderThanOursButNotNarrower() {
        assertThat(mismatches(COUNTING)).isEmpty();
        assertThat(mismatches(altered(COUNTING, "\"atLeast\": 5", "\"atLeast\": 4")))
                .isEmpty();
        assertThat(mismatches(altered(COUNTING, "\"atLeast\": 5", "\"atLeast\": 6")))
                .singleElement()
                .asString()
                .contains("\"A\" can end with 5 to 6 seats");
    }

    @Test
    void everyKindOfResultPasses() {
        SampleResults.all()
                .values()
                .forEach(sample ->
                        assertThat(mismatches(SampleResults.json(sample))).isEmpty());
    }

    @Test
    void theMembersAreThoseWhoWereElected() {
        assertThat(mismatches(ELECTED)).isEmpty();
        assertThat(mismatches(altered(ELECTED, "\"Candidate 1\", \"district\"", "\"Candidate 2\", \"district\"")))
                .singleElement()
                .asString()
                .contains("the members do not follow");
    }

    private static String results(Election election) {
        return SampleResults.json(Elections.proved(election));
    }

    private static String altered(String json, String honest, String other) {
        assertThat(json).contains(honest);
        return json.replace(honest, other);
    }

    private static List<String> mismatches(String json) {
        var findings = new Findings();
        ResultsAudit.alone("results.json", json.getBytes(StandardCharsets.UTF_8), findings);
        return findings.problems().stream().map(Problem::cause).toList();
    }
}
