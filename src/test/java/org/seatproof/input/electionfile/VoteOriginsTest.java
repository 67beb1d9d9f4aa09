package org.seatproof.input.electionfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.base.Problem;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.District.Sex;
import org.seatproof.election.ListFigures;
import org.seatproof.election.Panachage;
import org.seatproof.input.Folder;

class VoteOriginsTest {
    /** A heads 30 ballots with 60 lines: 50 for its own, 6 additional and 4 for B. B heads 20, and 5 have no heading. */
    private static final String ELECTION = Folder.HEAD + """
            rules: {support: exact}
            parties: [A, B]
            districts:
              - id: North
                seats: 2
                candidates: {A: [{name: Ada Ash, familyName: Ash, sex: female, panachage: {B: 3, unheaded: 5}}]}
                alternates: {A: [{name: Bo, votes: 40}]}
                panachage: {A: {B: 3, unheaded: 5}, B: {A: 4, unheaded: 3}}
                municipalities:
                  - {id: Hill, ballots: 36, blank: 1, invalid: 0, blankVotes: 2, unheadedBallots: 5, votes: {A: 44, B: 24},
                     additionalVotes: {A: 4, B: 1}, unchangedBallots: {A: 15, B: 8}, changedBallots: {A: 5, B: 2}, candidates: {A: [40]}}
                  - {id: Vale, ballots: 20, blank: 0, invalid: 0, blankVotes: 0, unheadedBallots: 0, votes: {A: 20, B: 20},
                     additionalVotes: {A: 2}, unchangedBallots: {A: 10, B: 10}, changedBallots: {A: 0, B: 0}, candidates: {A: [18]}}
            """;

    private final Folder folder;

    VoteOriginsTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void aFigureHasASumOnlyIfEveryMunicipalityHasIt() {
        var north = folder.election(ELECTION).districts().get(0);
        var list = north.lists().get("A");

        assertThat(list.figures()).isEqualTo(new ListFigures(6L, 25L, 5L));
        assertThat(north.lists().get("B").figures()).isEqualTo(new ListFigures(null, 18L, 2L));
        assertThat(north.ballots().unheaded()).isEqualTo(5);
        assertThat(list.panachage().from()).isEqualTo(Map.of("B", 3L, Panachage.UNHEADED, 5L));
        assertThat(list.candidates().get(0).panachage()).isEqualTo(list.panachage());
        assertThat(list.alternates()).containsExactly(Candidate.of("Bo", 40));
    }

    private Candidate ada(String more) {
        return folder.election(ELECTION + more)
                .districts()
                .get(0)
                .lists()
                .get("A")
                .candidates()
                .get(0);
    }

    @Test
    void aFamilyNameIsKeptAndASexOnlyIfItIsAskedFor() {
        assertThat(ada("").familyName()).isEqualTo("Ash");
        assertThat(ada("").sex()).isNull();
        assertThat(ada("candidateDetails: sex").sex()).isEqualTo(Sex.FEMALE);
    }

    @Test
    void onlyASwitchNamesANewParty() {
        var change = "changes: [{date: 2027-01-31, district: North, candidate: Ada Ash, event: %s, to: B}]";

        assertThat(folder.election(ELECTION + change.formatted("switched"))
                        .changes()
                        .get(0)
                        .to())
                .isEqualTo("B");
        assertThat(folder.causes(ELECTION + change.formatted("died")))
                .containsExactly("only a member who has switched has \"to\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {A: 4, B: 1}        | {A: 5, B: 1}                    | "A" in "Hill" has 40 candidate votes and 5 additional votes, but 44 party votes
            {A: 4, B: 1}        | {A: 4, B: 25}                   | "B" in "Hill" has 25 additional votes, but 24 party votes
            {A: 15, B: 8}       | {A: 16, B: 8}                   | ballots of "Hill" add up to 37, not 36
            B: {A: 4,           | B: {A: 42,                      | "B" in "North" has 45 votes from other ballots, but only 44
            B: {A: 4,           | B: {B: 4,                       | a list's own ballots are no panachage
            panachage: {B: 3,   | panachage: {B: 54,              | "Ada Ash" in "North" has 59 votes from other ballots
            name: Bo            | name: Ada Ash                   | "Ada Ash" is on this list twice
            seats: 2            | seats: 2~additionalVotes: {A: 7} | has 7 additional votes for "A", but its municipalities add up to 6
            """)
    void whatDoesNotAddUpIsAnError(String before, String after, String cause) {
        var reading = folder.read(ELECTION.replace(before, after.replace("~", "\n    ")));

        assertThat(reading.value()).isEmpty();
        assertThat(reading.problems())
                .singleElement()
                .extracting(Problem::cause)
                .asString()
                .contains(cause);
    }

    @Test
    void panachageFillsTheLinesOfEachListsBallots() {
        var swapped = ELECTION.replace("B: {A: 4, unheaded: 3}", "B: {A: 3, unheaded: 4}");

        assertThat(Folder.doubts(Folder.accepted(folder.read(ELECTION)), Optional.empty()))
                .isEmpty();
        assertThat(Folder.doubts(Folder.accepted(folder.read(swapped)), Optional.empty()))
                .extracting(Problem::token)
                .containsExactly("panachage:north/a");
    }
}
