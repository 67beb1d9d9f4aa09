package org.seatproof.doubt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.HEAD;
import static org.seatproof.input.Folder.PLAIN;
import static org.seatproof.input.Folder.accepted;
import static org.seatproof.input.Folder.brief;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.input.Folder;

class PlausibilityTest {
    private static final String EVEN = HEAD + """
            parties: [A, B, C]
            districts:
              - {id: North, seats: 4, votes: {A: 5200, B: 3100, C: 1500}}
              - {id: South, seats: 3, votes: {A: 2400, B: 1900, C: 700}}
              - {id: West, seats: 9, votes: {A: 31000, B: 17000, C: 9900}}
            """;

    private final Folder folder;

    PlausibilityTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    private List<String> check(String yaml) {
        return brief(Plausibility.check(accepted(folder.read(yaml)), Optional.empty()));
    }

    private List<String> check(String yaml, String previous) {
        var earlier = accepted(folder.source().read(folder.write("old.yaml", previous)))
                .entry();
        return brief(Plausibility.check(accepted(folder.read(yaml + "previous: old")), Optional.of(earlier)));
    }

    @Test
    void votesMayReachBallotsTimesMagnitudeButNotPassIt() {
        assertThat(check(PLAIN.replace("seats: 3", "seats: 3, ballots: 600"))).isEmpty();
        assertThat(check(PLAIN.replace("seats: 3", "seats: 3, ballots: 599")))
                .containsExactly("e.yaml:7: \"South\" has 1800 party votes, but 599 ballots can give at most 1797");
    }

    @Test
    void whereAVoterHasOneVoteTheMagnitudeDoesNotMultiply() {
        assertThat(check(PLAIN.replace("seats: 3", "seats: 3, electorate: 600") + "rules: {support: votes}"))
                .containsExactly("e.yaml:7: \"South\" has 1800 party votes, but 600 voters can give at most 600");
    }

    @Test
    void thereAreNoMoreBallotsThanVoters() {
        assertThat(check(PLAIN.replace("seats: 3", "seats: 3, ballots: 900, electorate: 800")))
                .containsExactly("e.yaml:7: \"South\" has 900 ballots from an electorate of 800");
    }

    @Test
    void candidatesHaveNoMoreVotesThanTheirList() {
        assertThat(check(PLAIN.replace(
                        "seats: 3", "seats: 3, candidates: {Alder: [{name: P1, votes: 901}, {name: P2, votes: 900}]}")))
                .containsExactly(
                        "e.yaml:7: the candidates of \"Alder\" in \"South\" have 1801 votes, but their list has only 1800");
    }

    @Test
    void fairMajorityVotingExpectsOneSeatADistrict() {
        assertThat(check(PLAIN.replace("seats: 3", "seats: 1") + "rules: {preset: fair-majority}"))
                .containsExactly("e.yaml:6: \"North\" has 4 seats, but fair majority voting gives each district one");
    }

    @Test
    void aDigitTooManyOrTooFewStandsOutFromTheOtherDistricts() {
        assertThat(check(EVEN)).isEmpty();
        assertThat(check(EVEN.replace("1900", "19000")))
                .singleElement()
                .asString()
                .startsWith("e.yaml:7: \"B\" has 19000 votes in \"South\"")
                .contains("times more");
        assertThat(check(EVEN.replace("5200", "520")))
                .singleElement()
                .asString()
                .startsWith("e.yaml:6: \"A\" has 520 votes in \"North\"")
                .contains("times fewer");
    }

    @Test
    void aPartlyCountedDistrictIsNotHeldToThePattern() {
        assertThat(check(EVEN.replace("1900", "19000").replace("seats: 3", "seats: 3, counted: 1/9")))
                .isEmpty();
    }

    @Test
    void aStrongholdThatThePreviousElectionConfirmsIsNoTypoButItsLossMayBe() {
        var stronghold = EVEN.replace("1900", "19000");

        assertThat(check(stronghold, stronghold)).isEmpty();
        assertThat(check(EVEN.replace("B", "D").replace("[A, D,", "[A, {id: D, formerly: B},"), stronghold))
                .containsExactly(
                        "e.yaml:7: \"D\" has 1900 votes in \"South\", about 10 times fewer than its result in \"old\" would suggest");
    }

    @Test
    void aWarningAboutATablePointsIntoTheTable() {
        folder.write(
                "votes.csv", "district,A,B,C\nNorth,5200,3100,1500\nSouth,2400,19000,700\nWest,31000,17000,9900\n");

        assertThat(check(EVEN.replaceAll(", votes: \\{.*?}", "") + "votes: votes.csv"))
                .singleElement()
                .asString()
                .startsWith("votes.csv:3: \"B\"");
    }

    @Test
    void aPartyThatIsOnlySpeltAnotherWayIsNotSilentlyShownAsNew() {
        var renamed = EVEN.replace("B", "GLP");
        var old = EVEN.replace("B", "glp");

        assertThat(check(renamed, old))
                .containsExactly("e.yaml:4: \"GLP\" is shown as new, and \"glp\" of the previous election as gone");
        assertThat(check(renamed.replace("[A, GLP,", "[A, {id: GLP, formerly: glp},"), old))
                .isEmpty();
        assertThat(check(renamed, EVEN.replace("[A, B,", "[A, {id: B, name: G.L.P.},")))
                .hasSize(1);
    }

    @Test
    void aSmallPartyWithANewNameIsNoticedOnlyIfItsSuccessionIsKnown() {
        var small =
                EVEN.replace("C: 1500", "C: 500").replace("C: 700", "C: 240").replace("C: 9900", "C: 3100");

        assertThat(check(small.replace("C", "Mitte"), small.replace("C", "CVP")))
                .containsExactly("e.yaml:4: \"Mitte\" is shown as new, and \"CVP\" of the previous election as gone");
        assertThat(check(small.replace("C", "GLP"), small.replace("C", "CVP"))).isEmpty();
    }

    @Test
    void aLargePartyThatGivesWayToAnotherOfItsSizeIsNoticed() {
        assertThat(check(EVEN.replace("B", "Birch"), EVEN))
                .singleElement()
                .asString()
                .contains("\"Birch\" is shown as new, and \"B\"");
    }

    @Test
    void onePredecessorServesOneParty() {
        assertThat(check(EVEN.replace("[A, B,", "[A, {id: B, formerly: [A, B]},"), EVEN))
                .singleElement()
                .asString()
                .contains("both \"A\" and \"B\" are compared with \"A\"");
    }

    @Test
    void aDistrictWithANewIdIsNoticed() {
        assertThat(check(EVEN.replace("West", "W"), EVEN))
                .singleElement()
                .asString()
                .contains("\"W\" cannot be compared", "\"West\"");
    }

    @Test
    void blankVotesAreNoPartyUnlessTheyHaveAName() {
        var blank = EVEN.replace("C", "Blanco");

        assertThat(check(blank)).singleElement().asString().contains("sounds like blank or invalid votes");
        assertThat(check(blank.replace("B, Blanco]", "B, {id: Blanco, name: Partido Nacional}]")))
                .isEmpty();
    }

    @Test
    void thePreviousElectionIsEarlierAndHasTheFormerParties() {
        assertThat(check(PLAIN.replace("{id: Alder}", "{id: Alder, formerly: [Elder]}"), PLAIN.replace("2026", "2030")))
                .containsExactly(
                        "e.yaml:4: there is no party \"Elder\" in the previous election \"old\"",
                        "e.yaml:8: the previous election \"old\" is on 2030-03-08, after this one");
    }
}
