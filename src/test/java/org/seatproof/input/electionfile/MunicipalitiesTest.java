package org.seatproof.input.electionfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.HEAD;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.base.Problem;
import org.seatproof.election.District;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.District.PartyList;
import org.seatproof.election.District.Progress;
import org.seatproof.election.ElectionInfo;
import org.seatproof.input.Folder;

class MunicipalitiesTest {
    private static final String NORTH = HEAD + """
        parties: [A, B]
        districts:
          - id: North
            seats: 2
            municipalities:
              - {id: Hill, electorate: 900, ballots: 410, votes: {A: 517, B: 200}}
              - {id: Vale, electorate: 1300, ballots: 50, votes: {A: 30, B: 60}}
        """;
    private static final String VALE = "ballots: 50, votes: {A: 30, B: 60}";

    private final Folder folder;

    MunicipalitiesTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    private District north(String yaml) {
        return folder.election(yaml).districts().get(0);
    }

    @Test
    void blankVotesAreAddedUpAndMustAgreeWithTheDistricts() {
        var blank = NORTH.replace("ballots: 410", "ballots: 410, blankVotes: 103")
                .replace("ballots: 50", "ballots: 50, blankVotes: 10");

        assertThat(north(blank).ballots().blankVotes()).isEqualTo(113);
        assertThat(folder.causes(blank.replace("seats: 2", "seats: 2\n    blankVotes: 112")))
                .containsExactly("the district \"North\" has 112 blank votes, but its municipalities add up to 113");
    }

    @Test
    void aTableAndTheFileMayNotDifferOnAMunicipalitysBallots() {
        var named = NORTH.replaceAll(", votes: \\{.*?}", "") + "votes: v.csv";
        var table = "district,municipality,ballots,A,B\nNorth,Hill,410,517,200\nNorth,Vale,%d,30,60\n";

        folder.write("v.csv", table.formatted(50));
        assertThat(folder.causes(named)).isEmpty();
        folder.write("v.csv", table.formatted(51));
        assertThat(folder.read(named).problems()).extracting(Problem::token).containsExactly("two-turnouts:north/vale");
    }

    @Test
    void aDistrictsFiguresAreTheSumsOfItsCountedMunicipalitiesAndItsElectorateThatOfAll() {
        var election = Folder.proved("municipalities.yaml").election();
        var north = election.districts().get(0);

        assertThat(north.lists().values()).extracting(PartyList::votes).containsExactly(667L, 295L);
        assertThat(north.lists().get("A").candidates())
                .extracting(Candidate::votes)
                .containsExactly(257L, 410L);
        assertThat(Arrays.asList(
                        north.ballots().electorate(),
                        north.ballots().cast(),
                        north.ballots().blank(),
                        north.ballots().invalid()))
                .containsExactly(2400L, 500L, 4L, 2L);
        assertThat(north.progress()).isEqualTo(new Progress(2, 3));
        assertThat(north.municipalities().get(0).formerly()).containsExactly("Upper Hill", "Lower Hill");
        assertThat(election.about().status()).isEqualTo(ElectionInfo.Status.INTERIM);
    }

    @Test
    void aFigureThatOneMunicipalityLacksHasNoSum() {
        var yaml = NORTH.replace("ballots: 50, ", "");
        assertThat(north(yaml).ballots().cast()).isNull();
        assertThat(north(yaml + "    ballots: 460").ballots().cast()).isEqualTo(460);
    }

    @Test
    void theDistrictMayRepeatItsSums() {
        assertThat(north(NORTH + "    votes: {A: 547, B: 260}\n    electorate: 2200\n    counted: 2/2"))
                .isEqualTo(north(NORTH));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        votes: {A: 548, B: 260} | has 548 votes for "A", but its municipalities add up to 547
        votes: {A: 547}         | has 0 votes for "B", but its municipalities add up to 260
        electorate: 2000        | has 2000 electors, but its municipalities add up to 2200
        counted: 1/2            | of which 2 in 2 are counted
        candidates: {A: [{name: P}]} | lacks the votes of candidates of "A"
        """)
    void aDistrictMustNotContradictItsMunicipalities(String line, String cause) {
        assertThat(folder.causes(NORTH + "    " + line))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        votes: {A: 30}                               | "Vale" lacks the votes of "B"
        ballots: 50                                  | "Vale" has no votes
        counted: false, votes: {A: 30, B: 60}        | "Vale" has votes, but is marked as not counted
        ballots: 5, blank: 6, votes: {A: 0, B: 0}    | "Vale" has 6 blank and invalid ballots, but only 5
        formerly: Dale, votes: {A: 0, B: 0}          | "formerly" refers to the previous election
        votes: {A: 1000000000000000, B: 0}           | add up to more than the limit
        """)
    void aMunicipalitysMissingOrImpossibleFigureIsAnError(String vale, String cause) {
        assertThat(folder.causes(NORTH.replace(VALE, vale)))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void candidatesVotesAreGivenForTheWholeListInEveryCountedMunicipality() {
        var yaml = NORTH.replace(VALE, VALE + ", candidates: {A: [10, 20]}")
                + "    candidates: {A: [{name: P}, {name: Q}]}";
        assertThat(folder.causes(yaml))
                .containsExactly("the municipality \"Hill\" has the votes of 0 candidates of \"A\", whose list has 2");
    }

    @Test
    void theListsOfAnUncountedMunicipalityAreKnownOnlyIfTheFileSaysThem() {
        Function<String, Map<String, Long>> vale =
                yaml -> north(yaml).municipalities().get(1).votes();
        var waiting = NORTH.replace(VALE, "counted: false");

        assertThat(vale.apply(waiting)).isEmpty();
        assertThat(vale.apply(waiting + "    votes: {A: 517, B: 200}")).isEqualTo(Map.of("A", 0L, "B", 0L));
        assertThat(vale.apply(NORTH.replace(VALE, "counted: false, votes: {A: 0}")))
                .isEqualTo(Map.of("A", 0L, "B", 0L));
    }

    @Test
    void zerosAreAnUncountedPlaceOnlyInAnInterimResultThatDoesNotSayOtherwise() {
        var zeros = NORTH.replace(VALE, "votes: {A: 0, B: 0}");

        assertThat(north(zeros).progress()).isNull();
        assertThat(north(zeros + "status: interim").progress()).isEqualTo(new Progress(1, 2));
        assertThat(north(zeros.replace("id: Vale", "id: Vale, counted: true") + "status: interim")
                        .progress())
                .isNull();
    }
}
