package org.seatproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.exchange.Exports.MEANT;
import static org.seatproof.exchange.Exports.ONE_GOV;
import static org.seatproof.input.table.Saved.messages;
import static org.seatproof.input.table.Saved.refusal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.election.District;
import org.seatproof.election.ElectionInfo;
import org.seatproof.input.table.Saved;

class OneGovTest extends Importing {
    private static final String RENUMBERED = ONE_GOV.replace("Birch,2,0", "Birch,7,0");
    private static final String RENAMED = ONE_GOV.replace("Birch,2,0", "Birch & Ash,2,0");

    private static ImportOptions grouped(ImportOptions.@Nullable GroupBy by, Map<String, String> parties) {
        return new ImportOptions(null, null, null, null, false, null, Map.of(), by, parties);
    }

    @Test
    void listVotesCountOnceForEachMunicipality() {
        assertThat(votes(read(ONE_GOV))).isEqualTo(MEANT);
        assertThat(candidates(election(ONE_GOV))).containsExactly("Kim One 41", "Kim Two 21");
        assertThat(agreement(read(ONE_GOV))).isEqualTo(new SeatAgreement(4, List.of(), List.of()));
    }

    @Test
    void aFileSavedAgainFromASpreadsheetGivesTheSameElection() {
        var saved = ONE_GOV.replace("2026-03-08", "08.03.2026").replace("True", "WAHR");
        assertThat(election(saved.replace(',', ';'))).isEqualTo(election(ONE_GOV));
        var workbook = Saved.workbook(book -> Saved.sheet(book, "Export", ONE_GOV));
        assertThat(votes(read(folder, ImportOptions.NONE, workbook))).isEqualTo(MEANT);
    }

    @Test
    void aDistrictThatIsNotCountedHasNoVotes() {
        var election = election(ONE_GOV.replace("South,3,True", "South,3,False"));
        assertThat(election.about().status()).isEqualTo(ElectionInfo.Status.INTERIM);
        assertThat(election.districts().get(1).progress()).isEqualTo(new District.Progress(0, 1));
        assertThat(election.districts().get(1).lists()).isEmpty();
    }

    @Test
    void everyDifferenceInSeatsIsReported() {
        var stated = ONE_GOV.replace("Alder,1,1,180", "Alder,1,0,180").replace("Birch,2,0", "Birch,2,1");
        assertThat(agreement(read(stated)).differences())
                .containsExactly(
                        "Alder in all: 1 in the source, 2 here",
                        "Birch in all: 2 in the source, 1 here",
                        "Alder in South: 0 in the source, 1 here",
                        "Birch in South: 1 in the source, 0 here");
    }

    @Test
    void anotherElectedCandidateIsReported() {
        var stated = ONE_GOV.replace("Two,Kim,102,False", "Two,Kim,102,True")
                .replace("One,Kim,101,True", "One,Kim,101,False");
        assertThat(agreement(read(stated)).differences())
                .contains("Alder in North: Kim Two is elected in the source, but not here");
    }

    @Test
    void aTieThatTheSourceSettlesIsALotToRecordAndNoDifference() {
        var agreement = agreement(read(ONE_GOV.replace("1970,10", "1970,30")));
        assertThat(agreement.differences()).isEmpty();
        assertThat(agreement.lots()).containsExactly("{district: North, party: Alder, candidate: Kim One}");
    }

    @Test
    void listsWhoseNumbersAndNamesDisagreeNeedAnOption() {
        assertThat(refusal(read(RENUMBERED))).contains("have the numbers 2, 7", "--group-by name");
        assertThat(refusal(read(RENAMED))).contains("--party \"Birch & Ash=Birch\"");
    }

    @Test
    void theUserSettlesTheGrouping() {
        assertThat(votes(read(grouped(ImportOptions.GroupBy.NAME, Map.of()), RENUMBERED)))
                .isEqualTo(MEANT);
        assertThat(votes(read(grouped(ImportOptions.GroupBy.NUMBER, Map.of()), RENAMED)))
                .isEqualTo(MEANT);
        assertThat(votes(read(grouped(null, Map.of("Birch & Ash", "Birch")), RENAMED)))
                .isEqualTo(MEANT);
        assertThat(refusal(read(grouped(null, Map.of("Birch", "Alder")), ONE_GOV)))
                .contains("two lists in \"North\"");
        assertThat(refusal(read(grouped(null, Map.of("Brich", "B")), ONE_GOV))).contains("Did you mean \"Birch\"?");
    }

    @Test
    void namesakesOnAListAreToldApart() {
        assertThat(candidates(election(ONE_GOV.replace("Two", "One")))).containsExactly("Kim One 41", "Kim One (2) 21");
    }

    @Test
    void aMissingRowIsNoticed() {
        assertThat(messages(read(ONE_GOV.replaceAll(".*Five.*\n", "")))).contains("entity_accounted_votes is 250");
        assertThat(refusal(read(ONE_GOV.replaceAll(".*South.*\n", "")))).contains("the parliament has 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            300,,One | 301,,One | list_votes is "301" here, but "300" in line 2
            election_mandates | mandates | template for uploads
            2026-03-08 | 3/8/2026 | Add --date
            180,, | 180,1, | list unions
            South,3,True | South,3,Maybe | neither True nor False
            Lakeside,3,Election | Hillside,3,Election | --only
            """)
    void aFaultIsRefusedWithItsCause(String valid, String faulty, String cause) {
        assertThat(refusal(read(ONE_GOV.replace(valid, faulty)))).contains(cause);
    }
}
