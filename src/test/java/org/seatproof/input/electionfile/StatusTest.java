package org.seatproof.input.electionfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.HEAD;
import static org.seatproof.input.Folder.PLAIN;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.base.Problem;
import org.seatproof.election.District;
import org.seatproof.election.ElectionInfo.Validation;
import org.seatproof.election.Text;
import org.seatproof.input.Folder;

class StatusTest {
    private static final String UPCOMING = HEAD + """
            status: upcoming
            parties: [A, B]
            districts:
              - {id: North, seats: 4, candidates: {A: [{name: P}]}, votes: {B: 0}}
              - {id: South, seats: 3, municipalities: [{id: Hill, electorate: 900}]}
            """;
    private static final String FINAL = PLAIN + "rules: {support: exact}\nstatus: final\n";

    private final Folder folder;

    StatusTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void anUpcomingElectionIsAnInterimOneThatHasNotBegun() {
        var districts = folder.election(UPCOMING).districts();

        assertThat(districts).allMatch(District::hasNotBegun);
        assertThat(districts.get(0).lists()).containsOnlyKeys("A", "B");
        assertThat(folder.election(UPCOMING.replace("upcoming", "interim")).districts())
                .isEqualTo(districts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B: 0            | B: 7                             | North
            name: P         | name: P, votes: 7                | North
            seats: 4        | seats: 4, ballots: 7             | North
            seats: 4        | seats: 4, counted: 1/3           | North
            seats: 4        | seats: 4, counted: true          | North
            electorate: 900 | votes: {A: 7}                    | South
            electorate: 900 | votes: {A: 0}, counted: true     | South
            """)
    void anUpcomingElectionHasNothingOfACount(String before, String after, String district) {
        assertThat(folder.causes(UPCOMING.replace(before, after)))
                .containsExactly("an upcoming election has no votes, but the count of \"" + district + "\" has begun");
    }

    @Test
    void aScenarioNeedsVotes() {
        folder.write("base.yaml", UPCOMING);

        assertThat(folder.causes("extends: base")).containsExactly("\"base\" is upcoming, and has no votes to work on");
    }

    @Test
    void onlyAFinalResultIsValidatedOrHasAFingerprint() {
        var keys = "validated: {date: 2026-05-04, by: the Council}\nfingerprint: " + "AB12 ".repeat(16);
        var about = folder.election(FINAL + keys).about();

        assertThat(about.validated()).isEqualTo(new Validation(LocalDate.of(2026, 5, 4), Text.of("the Council")));
        assertThat(about.fingerprint()).isEqualTo("ab12".repeat(16));
        assertThat(folder.causes(PLAIN + keys))
                .containsExactly("only a final result has \"validated\"", "only a final result has \"fingerprint\"");
        assertThat(folder.causes(FINAL + "fingerprint: ab12"))
                .containsExactly("a fingerprint has 64 hexadecimal digits");
    }

    @Test
    void aResultIsNotValidatedBeforeItsElection() {
        var file = Folder.accepted(folder.read(FINAL + "validated: {date: 2025-05-04, by: the Council}"));

        assertThat(Folder.doubts(file, Optional.empty()))
                .extracting(Problem::token)
                .containsExactly("date:validated/2025-05-04");
    }

    @Test
    void fairMajorityVotingGivesEachDistrictItsSeat() {
        var election = folder.election(PLAIN.replaceAll("seats: \\d, ", "") + "rules: {preset: fair-majority}");

        assertThat(election.districts()).extracting(District::seats).containsExactly(1, 1);
    }
}
