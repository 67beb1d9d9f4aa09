package org.seatproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.seatproof.exchange.Exports.ECH_0110;
import static org.seatproof.exchange.Exports.ECH_0252;
import static org.seatproof.exchange.Exports.INFORMATION;
import static org.seatproof.exchange.Exports.MEANT;
import static org.seatproof.exchange.Exports.RESULTS;
import static org.seatproof.exchange.Exports.delivery;
import static org.seatproof.input.table.Saved.messages;
import static org.seatproof.input.table.Saved.refusal;
import static org.seatproof.input.table.Saved.value;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.election.CandidateDetail;
import org.seatproof.election.District;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Municipality;
import org.seatproof.election.Panachage;
import org.seatproof.election.Text;

class EchTest extends Importing {
    private static final String N2 = Exports.circle("N", "N2", 220, 210);

    @Test
    void twoFilesInAnyOrderGiveTheSameAsOne() {
        var joined = read(Exports.RESULTS_0252, Exports.INFORMATION_0252);
        assertThat(votes(joined)).isEqualTo(MEANT);
        assertThat(value(joined).election()).isEqualTo(election(ECH_0252));
        assertThat(agreement(joined)).isEqualTo(new SeatAgreement(4, List.of(), List.of()));
    }

    @Test
    void theDraftsShapeGivesTheSameElection() {
        var draft =
                RESULTS.replaceAll("</?(resultData|countingCircle)>", "").replace("isFullyCounted", "fullyCountedTrue");
        assertThat(election(delivery("0252/2", INFORMATION + draft))).isEqualTo(election(ECH_0252));
    }

    @Test
    void circlesAreSummedAndCandidatesStandOnceInBallotOrder() {
        var election = election(ECH_0252);
        assertThat(candidates(election)).containsExactly("Kim Nb 60", "Kim Na 40");
        assertThat(election.districts().get(0).ballots().electorate()).isEqualTo(2000);
        assertThat(election.parties().get(0).name()).isEqualTo(Text.of("Alder Party"));
    }

    @Test
    void theElectedOfEch0110AreComparedWithOurs() {
        var elected = """
                </proportionalElection><electedCandidate><candidate><e:candidateIdentification>%1$s</e:candidateIdentification>
                <e:familyName>%1$s</e:familyName><e:callName>Kim</e:callName><e:dateOfBirth>1970-01-01</e:dateOfBirth>
                <e:sex>2</e:sex><e:swiss><e:origin>Lakeview</e:origin></e:swiss><e:mrMrs>1</e:mrMrs>
                <e:languageOfCorrespondence>de</e:languageOfCorrespondence></candidate></electedCandidate>""";
        var right = Exports.NORTH_0110.replace("</proportionalElection>", elected.formatted("Nb"));
        assertThat(agreement(read(Exports.ech0110(right + Exports.SOUTH_0110))))
                .isEqualTo(new SeatAgreement(1, List.of(), List.of()));

        var wrong = Exports.NORTH_0110.replace("</proportionalElection>", elected.formatted("Na"));
        assertThat(agreement(read(Exports.ech0110(wrong + Exports.SOUTH_0110))).differences())
                .containsExactly(
                        "Alder in North: Kim Nb is elected here, but not in the source",
                        "Alder in North: Kim Na is elected in the source, but not here");
    }

    @ParameterizedTest
    @CsvSource({
        "listOrListUnionDrawElection, true, is still to be drawn",
        "listOrListUnionDrawElection, false, was drawn",
        "candidateDrawElectionOnList, true, is still to be drawn"
    })
    void aLotInTheSourceIsReportedButNeverRecorded(String kind, boolean pending, String state) {
        var draw = "<drawElection><proportionalElection><" + kind + "><isDrawPending>" + pending + "</isDrawPending></"
                + kind + "></proportionalElection></drawElection>";
        var imported = value(read(ECH_0252.replaceFirst("<elected>", draw + "<elected>")));
        assertThat(imported.delivery().notes)
                .filteredOn(note -> note.contains("a lot"))
                .singleElement()
                .asString()
                .contains("North", "which " + state);
        assertThat(imported.election().lots()).isEmpty();
    }

    @Test
    void personalDataIsDropped() {
        assertThat(ElectionYaml.of(value(read(ECH_0252)), List.of()))
                .contains("Kim Nb")
                .doesNotContain("1970", "Lakeview");
    }

    @Test
    void aCircleThatIsNotCountedAddsNothingAndMakesTheResultInterim() {
        var withoutData = N2.replaceAll("(?s)<resultData>.*</resultData>", "");
        for (var circle : List.of(N2.replace(">true<", ">false<"), withoutData, "")) {
            var reading = read(ECH_0252.replace(N2, circle));
            var election = value(reading).election();
            assertThat(votes(reading)).startsWith("North 2 {Alder=300, Birch=100}");
            assertThat(election.districts().get(0).progress()).isEqualTo(new District.Progress(1, 2));
            assertThat(election.about().status()).isEqualTo(ElectionInfo.Status.INTERIM);
            assertThat(election.about().countedAt()).isEqualTo("2026-03-08T18:30");
        }
    }

    @Test
    void withoutAListOfCirclesTheUserIsToldToCheck() {
        assertThat(messages(read(ECH_0252))).doesNotContain("to expect");
        var information = INFORMATION.replaceAll("<countingCircle>.*?</countingCircle>", "");
        assertThat(messages(read(delivery("0252/2", information + RESULTS))))
                .contains("which municipalities to expect", "--accept source-complete");
    }

    @Test
    void aTestDeliveryNeverLooksReal() {
        var about = election(ECH_0252.replace("Flag>false", "Flag>true")).about();
        assertThat(about.kind()).isEqualTo(ElectionInfo.Kind.FICTIONAL);
        assertThat(about.title().in("de")).isEqualTo("Lakeside (test data)");
        assertThat(election(ECH_0252).about().kind()).isEqualTo(ElectionInfo.Kind.REAL);
    }

    @Test
    void aMajorityElectionIsLeftOutAndNamed() {
        var reading = read(ECH_0252.replace(
                ">S</e:electionIdentification><e:typeOfElection>1",
                ">S</e:electionIdentification><e:typeOfElection>2"));
        assertThat(votes(reading)).isEqualTo("Canton 2 {Alder=520, Birch=310}");
        assertThat(value(reading).delivery().notes).contains("The majority election \"Lakeside, South\" is left out.");
    }

    @Test
    void aStatedQuorumIsTaken() {
        var election = election(ECH_0252.replace("</election>", "</election><quorum>5.0</quorum>"));
        assertThat(election.rules().quorum().district()).isEqualTo("5");
    }

    @Test
    void aQuorumThatTheAssociationRepeatsIsTheDistrictsAlone() {
        var ofDistricts = ECH_0252.replace("</election>", "</election><quorum>5.0</quorum>");
        var repeated = election(
                        ofDistricts.replace("</electionAssociation>", "<quorum>5</quorum></electionAssociation>"))
                .rules()
                .quorum();
        assertThat(repeated.district()).isEqualTo("5");
        assertThat(repeated.total()).isNull();
        var another =
                election(ofDistricts.replace("</electionAssociation>", "<quorum>3</quorum></electionAssociation>"));
        assertThat(another.rules().quorum().total()).isEqualTo("3");
    }

    @Test
    void aCandidatesDetailsAreImportedOnlyAsAskedFor() {
        var described = ECH_0252.replace("</e:swiss>", "</e:swiss><e:incumbentYesNo>true</e:incumbentYesNo>")
                .replace("<e:swiss>", """
                <e:occupationalTitle><e:occupationalTitleInfo><e:language>de</e:language>
                <e:occupationalTitle>Baker</e:occupationalTitle></e:occupationalTitleInfo></e:occupationalTitle>
                <e:dwellingAddress><a:town>Hill</a:town><a:swissZipCode>1000</a:swissZipCode>
                <a:country><a:countryNameShort>CH</a:countryNameShort></a:country></e:dwellingAddress><e:swiss>""");
        var plain = District.Candidate.of("Kim Nb", 60).with(copy -> {
            copy.id = "Nb";
            copy.familyName = "Nb";
            copy.panachage = new Panachage(Map.of("Birch", 0L, Panachage.UNHEADED, 0L));
        });
        assertThat(election(described).districts().get(0).lists().get("Alder").candidates())
                .startsWith(plain);
        var all = ImportOptions.NONE.with(copy -> copy.candidateDetails = EnumSet.allOf(CandidateDetail.class));
        assertThat(value(read(all, described))
                        .election()
                        .districts()
                        .get(0)
                        .lists()
                        .get("Alder")
                        .candidates())
                .startsWith(plain.with(copy -> {
                    copy.incumbent = true;
                    copy.birthYear = 1970;
                    copy.residence = "Hill";
                    copy.occupation = "Baker";
                }));
    }

    @Test
    void aListKeepsItsNumberAndItsNamesInEveryLanguage() {
        var end = "Alder Party</e:listDescription></e:listDescriptionInfo>";
        var party = election(ECH_0252.replace(
                        end,
                        end
                                + "<e:listDescriptionInfo><e:language>RM</e:language><e:listDescriptionShort>Ogn</e:listDescriptionShort>"
                                + "<e:listDescription>Partida Ogn</e:listDescription></e:listDescriptionInfo>"))
                .parties()
                .get(0);
        assertThat(List.of(
                        party.id(),
                        party.number(),
                        party.label().in("rm"),
                        party.name().in("rm")))
                .containsExactly("Alder", "1", "Ogn", "Partida Ogn");
    }

    @Test
    void aCircleThatIsStillCountingKeepsItsElectorate() {
        var places = election(ECH_0252.replace(N2, N2.replace(">true<", ">false<")))
                .districts()
                .get(0)
                .municipalities();
        assertThat(places)
                .extracting(
                        Municipality::id,
                        Municipality::counted,
                        it -> it.ballots().electorate(),
                        it -> it.ballots().cast())
                .containsExactly(tuple("N1", true, 1000L, 200L), tuple("N2", false, 1000L, null));
    }

    @Test
    void ech0110AsAbraxasWritesItKeepsBallotNamesAndNamesDistrictsAfterTheirCircles() {
        var circles = (Exports.byCircle("N", "North", 2, "Hill", 300, 100)
                        + Exports.byCircle("S", "South", 1, "Vale", 180, 70))
                .replaceAll(
                        "<e:electionDescription><e:electionDescriptionInfo>.*?</e:electionDescriptionInfo></e:electionDescription>",
                        "")
                .replaceAll(
                        "(<candidateIdentification>(.)[^/]*/[^/]*>)01\\.(.*?<familyName>(..).*?</callName>)(.*?</candidateInformation>)",
                        "$1$3<candidateText><e:candidateTextInfo><e:language>de</e:language><e:candidateText>$4-Lee Kim"
                                + "</e:candidateText></e:candidateTextInfo></candidateText>$5<listResults><listIdentification>$21"
                                + "</listIdentification><countOfvotesFromUnchangedBallots><total>0</total></countOfvotesFromUnchangedBallots>"
                                + "<countOfvotesFromChangedBallots><total>0</total></countOfvotesFromChangedBallots></listResults>");
        var reading = read(named(Map.of()), Exports.ech0110(circles));
        assertThat(votes(reading)).isEqualTo("Hill 2 {Alder=300, Birch=100}; Vale 1 {Alder=180, Birch=70}");
        assertThat(candidates(value(reading).election())).containsExactly("Kim Nb-Lee 30", "Kim Na-Lee 20");
    }

    @Test
    void figuresThatDoNotAddUpAreReported() {
        var doubtful = ECH_0252.replace("<countOfCandidateVotes>50", "<countOfCandidateVotes>51")
                .replaceAll("(<countOf(Received|Valid)Ballots>)200", "$10");
        assertThat(messages(read(doubtful))).contains("but the list states 51", "0 valid ballots × 2 seats are 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            </electionInformation> | <listUnion/></electionInformation> | not a biproportional election
            <countOfAdditionalVotes>250 | <countOfAdditionalVotes>2.5 | which is not a count
            <countOfAdditionalVotes>250</countOfAdditionalVotes> | '' | lacks its <countOfAdditionalVotes>
            <listResults><listIdentification>S1 | <listResults><listIdentification>S7 | do not belong together
            <electionResultDelivery><cantonId>1</cantonId><pollingDay>2026 | <electionResultDelivery><cantonId>1</cantonId><pollingDay>2022 | do not belong together
            >N2</countingCircleId></countingCircle><resultData> | >N1</countingCircleId></countingCircle><resultData> | a second result
            <isFullyCounted>true | <isFullyCounted>soon | not true or false
            <h:action>1 | <h:action>3 | recalls an earlier delivery
            </delivery> | '' | cut off
            Delivery> | Shipment> | no delivery of election results
            """)
    void aFaultIsRefusedWithItsCause(String valid, String faulty, String cause) {
        assertThat(ECH_0252).contains(valid);
        assertThat(refusal(read(ECH_0252.replace(valid, faulty)))).contains(cause);
    }

    @Test
    void resultsAloneAskForTheInformation() {
        assertThat(refusal(read(Exports.RESULTS_0252))).contains("Give both");
    }

    @Test
    void anExternalEntityIsNeverRead() throws IOException {
        var secret = Files.writeString(folder.resolve("secret.txt"), "Hidden");
        var doctype = "<!DOCTYPE delivery [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>\n<delivery ";
        assertThat(refusal(read(ECH_0252.replace("<delivery ", doctype).replace("Alder", "&x;"))))
                .contains("DOCTYPE")
                .doesNotContain("Hidden");
    }

    @Test
    void xmlPastTheLimitsIsRefused() {
        assertThat(refusal(read("<a>".repeat(100)))).contains("limit of 64 elements within each other");
        assertThat(refusal(read("<a>" + "x".repeat(2001)))).contains("limit of 2000 characters");
        assertThat(refusal(read("<a>" + "<list/>".repeat(2_000_001)))).contains("limit of 2000000 elements");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8", "UTF-8, UTF-16", "UTF-16, x-UTF-16LE-BOM", "ISO-8859-1, ISO-8859-1", "UTF-16, UTF-8"})
    void accentsSurviveEveryEncoding(String declared, String saved) {
        var text = "\n" + ECH_0252.replace("UTF-8", declared).replace("North", "Höngg");
        assertThat(votes(read(folder, ImportOptions.NONE, text.getBytes(Charset.forName(saved)))))
                .startsWith("Höngg 2");
    }

    @Test
    void ech0110SumsVotesButNeverSeats() {
        var election = election(ECH_0110);
        assertThat(votes(read(ECH_0110))).isEqualTo(MEANT);
        assertThat(candidates(election)).containsExactly("Kim Nb 60", "Kim Na 40");
        assertThat(election.about().title()).isEqualTo(Text.of("Lakeside"));
        assertThat(election(Exports.ech0110(Exports.NORTH_0110), Exports.ech0110(Exports.SOUTH_0110)))
                .isEqualTo(election);
    }

    @Test
    void ech0110NeverCountsAFileTwice() {
        assertThat(refusal(read(ECH_0110, ECH_0110))).contains("has a second result; the first is at file1");
    }

    @Test
    void ech0110TakesACircleOfZerosAsNotCounted() {
        var election = election(ECH_0110, Exports.ech0110(Exports.byCircle("S", "South", 1, "S2", 0, 0)));
        assertThat(election.districts().get(1).progress()).isEqualTo(new District.Progress(1, 2));
    }

    @Test
    void ech0110TakesACircleOfZerosAsCountedOnceTheUserCallsTheCountComplete() {
        var reading = read(
                ImportOptions.NONE.with(copy -> copy.status = ElectionInfo.Status.FINAL),
                ECH_0110,
                Exports.ech0110(Exports.byCircle("S", "South", 1, "S2", 0, 0)));
        assertThat(value(reading).election().districts().get(1).progress()).isNull();
        assertThat(messages(reading)).contains("\"S2\" has no votes", "--accept source-zeros");
    }

    @Test
    void aHalfEnteredCircleOfEch0110IsAwaitedDuringTheCountAndADoubtAfterIt() {
        var entered = Exports.ech0110(Exports.byCircle("S", "South", 1, "S2", 30, 10));
        var half = entered.replace("<total>40<", "<total>90<");
        var interim = ImportOptions.NONE.with(copy -> copy.status = ElectionInfo.Status.INTERIM);

        assertThat(votes(read(interim, ECH_0110, half))).isEqualTo(MEANT);
        assertThat(messages(read(interim, ECH_0110, half))).contains("\"S2\" is taken as not counted yet");
        assertThat(messages(read(ECH_0110, entered.replace("<total>40<", "<total>0<"))))
                .contains("come to 40, but 0 valid", "--accept source-vote-sum");
        var whole = half.replace(
                "<countOfEmptyVotesOfChangedBallotsWithoutPartyAffiliation><total>0",
                "<countOfEmptyVotesOfChangedBallotsWithoutPartyAffiliation><total>50");
        assertThat(value(read(interim, ECH_0110, whole))
                        .election()
                        .districts()
                        .get(1)
                        .ballots()
                        .blankVotes())
                .isEqualTo(50);
    }

    @Test
    void blankVotesAreKept() {
        var name = "countOfBlankVotesOfChangedBallotsWithoutListDesignation>";
        var election = election(ECH_0252.replace(name + "0", name + "7"));
        assertThat(election.districts().get(0).ballots().blankVotes()).isEqualTo(14);
    }

    @Test
    void twoElectionsInTheSameCircleAreNotTwoDistricts() {
        var both = ECH_0110.replace(">S1</e:countingCircleId>", ">N1</e:countingCircleId>");
        assertThat(refusal(read(both))).contains("two elections", "--only");
        var north = ImportOptions.NONE.with(copy -> copy.only = "north");
        assertThat(votes(read(north, both))).isEqualTo("North 2 {Alder=520, Birch=310}");
    }
}
