package org.seatproof.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.accepted;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.Elections;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Derivation;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.Folder;

class ScenarioTest {
    private static final String BASE = """
        title: Council
        date: 2026-03-08
        status: final
        source: The office
        parties: [A, {id: B, name: Birch, color: "#00aa55"}, C]
        districts:
          - {id: North, seats: 4, electorate: 3000, votes: {A: 4000, B: 2000, C: 400}}
          - {id: East, seats: 2, electorate: 1000, votes: {A: 600, C: 1000}}
          - {id: West, seats: 1, electorate: 1000, votes: {A: 100, B: 500}}
        otherSeats: [{name: Majority, seats: 3, parties: {B: 1, C: 1}}]
        """;

    private final Folder folder;

    ScenarioTest(@TempDir Path root) {
        folder = new Folder(root);
        folder.write("base.yaml", BASE);
    }

    private Election derive(String keys) {
        return folder.election("extends: base\n" + keys);
    }

    private static String votes(Election election) {
        return election.districts().stream()
                .map(district -> district.id()
                        + district.lists().entrySet().stream()
                                .map(list ->
                                        " " + list.getKey() + list.getValue().votes())
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(" / "));
    }

    @Test
    void aScenarioIsAWhatIfOfItsBaseThatIsNeverFinal() {
        var scenario = derive("title: Other\nrules: {quorum: {total: 5%}}");

        assertThat(scenario.about())
                .extracting(ElectionInfo::title, ElectionInfo::source, ElectionInfo::kind, ElectionInfo::status)
                .containsExactly(
                        Text.of("Other"),
                        Text.of("The office"),
                        ElectionInfo.Kind.WHAT_IF,
                        ElectionInfo.Status.PROVISIONAL);
        assertThat(scenario.derivation())
                .isEqualTo(new Derivation(
                        "base", true, List.of(new Derivation.RulesChanged(Rules.DEFAULT, scenario.rules()))));
        assertThat(scenario.rules().quorum().total()).isEqualByComparingTo("5");
        folder.write("base.yaml", BASE + "kind: fictional");
        assertThat(derive("").about().kind()).isEqualTo(ElectionInfo.Kind.FICTIONAL);
    }

    @Test
    void aChangedRuleLeavesTheOthersAndMarksThePresetAsOverridden() {
        folder.write("base.yaml", BASE + "rules: {preset: zug}");
        var rules = derive("rules: {quorum: {total: 1%}}").rules();

        assertThat(rules.quorum().district()).isEqualByComparingTo("5");
        assertThat(rules.preset().overridden()).isTrue();
        assertThat(derive("rules: {preset: nidwalden}").rules().quorum().exists())
                .isFalse();
    }

    @Test
    void aMergedPartyStandsInThePlaceOfItsFirstMemberWithTheVotesAndSeatsOfAll() {
        var scenario = derive("merge: {parties: {B: [C, B]}}");

        assertThat(votes(scenario)).isEqualTo("North A4000 B2400 / East A600 B1000 / West A100 B500");
        assertThat(scenario.parties().get(1).name()).isEqualTo(Text.of("Birch"));
        assertThat(scenario.otherSeats().get(0).byParty()).isEqualTo(Map.of("B", 2));
        assertThat(derive("merge: {parties: {New: [C, A]}}").parties())
                .extracting(Party::id)
                .containsExactly("B", "New");
    }

    @Test
    void mergedDistrictsKeepEachListsVotersWhereAVoterHasAVoteForEachSeat() {
        // A has 600 ÷ 2 + 100 ÷ 1 = 400 voters, who now have three votes each.
        assertThat(votes(derive("merge: {districts: {South: [East, West]}}")))
                .isEqualTo("North A4000 B2000 C400 / South A1200 B1500 C1500");
        folder.write("base.yaml", BASE + "rules: {support: votes}");
        assertThat(votes(derive("merge: {districts: {South: [East, West]}}")))
                .isEqualTo("North A4000 B2000 C400 / South A700 B500 C1000");
    }

    @Test
    void anotherSizeIsSharedByPopulationAndTheVotesFollowTheSeats() {
        var scenario = derive("seats: 10\npopulation: electorate");

        assertThat(Elections.proved(scenario).result().districts())
                .extracting(Result.DistrictResult::seats)
                .containsExactly(6, 2, 2);
        assertThat(votes(scenario)).isEqualTo("North A6000 B3000 C600 / East A600 C1000 / West A200 B1000");
        assertThat(scenario.derivation().steps())
                .containsExactly(new Derivation.Resized(7, 10, true), new Derivation.VotesRescaled());
    }

    @Test
    void aTieForADistrictsSeatNeedsALot() {
        var tied = "extends: base\nseats: 7\npopulation: {North: 8, East: 3, West: 3}\n";

        assertThat(folder.causes(tied)).singleElement().asString().contains("tie for a seat");
        assertThat(Elections.proved(folder.election(tied + "lots: [{district: West}]"))
                        .result()
                        .districts())
                .extracting(Result.DistrictResult::seats)
                .containsExactly(4, 1, 2);
    }

    @Test
    void sharesScaleEachPartyByOneFactorAndTheOthersTogether() {
        // Of 3000 voters A has 1400, and is to have 2100.
        var scenario = derive("shares: {A: 70%}");

        assertThat(scenario.derivation().steps())
                .containsExactly(new Derivation.SharesSet(
                        List.of(new Derivation.Share("A", new BigDecimal("70"), Fraction.of(3, 2))),
                        Fraction.of(9, 16)));
        assertThat(votes(scenario)).isEqualTo("North A6000 B1125 C225 / East A900 C563 / West A150 B281");
    }

    @Test
    void seatsGivenForThePartiesStayOnlyWhileNothingBearsOnThem() {
        folder.write(
                "base.yaml",
                BASE.replaceFirst("parties: .*", "parties: [{id: A, seats: 3}, {id: B, seats: 2}, {id: C, seats: 2}]"));

        assertThat(derive("merge: {parties: {B: [B, C]}}").parties())
                .extracting(Party::seats)
                .containsExactly(3, 4);
        assertThat(derive("shares: {A: 70%}").parties())
                .extracting(Party::seats)
                .containsOnlyNulls();
    }

    @Test
    void aBaseMayBeAScenarioAndMayLieWhereTheCallerSays() {
        folder.write("first.yaml", "extends: base\nmerge: {parties: {B: [B, C]}}");
        var elsewhere = folder.write("far/away/second.yaml", "extends: first\nshares: {B: 50%}");
        var file = accepted(folder.source()
                .findingElectionsBy(id -> Optional.of(Path.of(id + ".yaml")))
                .read(elsewhere));

        assertThat(file.base()
                        .flatMap(ElectionFile::base)
                        .map(base -> base.entry().id()))
                .contains("base");
        assertThat(file.paths()).containsExactly(elsewhere);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        extends: bsae                                               | there is no election "bsae"
        extends: e                                                  | would extend itself
        {extends: base, districts: []}                              | a scenario has no key "districts"
        {extends: base, merge: {parties: {X: [A, D]}}}              | the base has no party "D"
        {extends: base, merge: {parties: {X: [A]}}}                 | needs two parties or more
        {extends: base, merge: {parties: {X: [A, B], Y: [B, C]}}}   | "B" is merged twice
        {extends: base, merge: {parties: {A: [B, C]}}}              | not of a member of this merger
        {extends: base, merge: {parties: {X: [B, C]}}, shares: {B: 5%}} | "B" is merged into "X"
        {extends: base, shares: {A: 60%, B: 41%}}                   | add up to 101%
        {extends: base, shares: {A: 60%, B: 20%, C: 19%}}           | less than 100%
        {extends: base, seats: 9}                                   | no figure for "North", "East" and "West"
        {extends: base, population: {North: 5, East: 2}}            | no figure for "West"
        """)
    void whatCannotBeDerivedIsOneErrorThatNamesItsCause(String yaml, String cause) {
        assertThat(folder.causes(yaml)).singleElement().asString().contains(cause);
    }

    @Test
    void anErrorOfTheBaseIsNamedWhereItIsExtended() {
        folder.write("base.yaml", BASE.replace("A: 600", "A: many"));

        assertThat(folder.read("extends: base").problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.remedy()).isEqualTo("Correct base.yaml, line 8 first."));
    }
}
