package org.seatproof.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.seatproof.input.table.Saved.MEANT;
import static org.seatproof.input.table.Saved.TABLE;
import static org.seatproof.input.table.Saved.known;
import static org.seatproof.input.table.Saved.messages;
import static org.seatproof.input.table.Saved.read;
import static org.seatproof.input.table.Saved.readAlone;
import static org.seatproof.input.table.Saved.refusal;
import static org.seatproof.input.table.Saved.utf8;
import static org.seatproof.input.table.Saved.value;
import static org.seatproof.input.table.Saved.votes;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.Limits;
import org.seatproof.election.District;
import org.seatproof.election.Party;

class VoteTablesTest {
    private static final String SEMICOLONS = TABLE.replace(',', ';');
    private static final String LONG =
            "district,party,votes\nHöngg,SP,28518\nHöngg,Grüne,12401\nEnge,SP,9741\nEnge,Grüne,17319\n";

    static Stream<String> sameTable() {
        return Stream.of(
                TABLE,
                LONG,
                SEMICOLONS.replace("\n", "\r\n"),
                TABLE.replace(',', '\t').replace('\n', '\r'),
                "sep=|\n" + TABLE.replace(',', '|'),
                "\ufeff" + TABLE.replace("ö", "o\u0308").replace("ü", "u\u0308"),
                TABLE.replace("district", "WAHLKREIS").replace(",", " , "),
                TABLE.replace("district", "Wahlkreis / Arrondissement").replace("SP", "\"SP\u200b\u00a0\""),
                "Wahl 2026, Stadt, provisorisch\nStand: Sonntag, 18 Uhr;;\n;;\n" + SEMICOLONS + ";;\nQuelle: Stadt;;\n",
                "Wahlkreis;alle\nSitze;7\n;1;2\n" + SEMICOLONS,
                ";;;;\n;Circondario;;SP;Grüne\n;Höngg;;28'518;12’401\n\n;Enge;;9741.0;17\u202f319\n",
                "Grüne,SP,district,\n12401,28518,Höngg,\n17319,9741,Enge,\n",
                TABLE.replace("1\n", "1,\n").replace("9\n", "9,\n"),
                TABLE.replace("28518", "2.8518E+04"),
                LONG.replace("28518", "28518¹")
                        .replace("Enge,SP", "Enge²,SP ³⁾")
                        .replace("votes", "votes⁴"),
                TABLE.replace("Enge", "district,SP,Grüne\nEnge"),
                "Parti,Höngg,Enge,Total\nSP,28518,9741,38259\nGrüne,12401,17319,29720\nSièges,4,3,7\n",
                "district,SP,Grüne,Total\nTotal Stadt,38259,29720,67979\nHöngg,28518,12401,40919\nEnge,9741,17319,27060",
                "Kreis,SP,SP %,Grüne,Leere Stimmen,Total\nHöngg,28518,69.7,12401,81,41000\nEnge,9741,36,17319,,27060\n",
                "Nr,Bezirk,Wahlberechtigte,SP,Grüne,Notiz\n1,Höngg,90000,28518,12401,ok\n2,Enge,80000,9741,17319,\n",
                LONG.replace("district,party,votes", "Arrondissement,Liste,Suffrages de parti")
                        + "Enge,Total,27060\nTotal,SP,38259\nTotal,,67979\nEnge,Wahlberechtigte,80000\n",
                """
                Wahlkreis,Gemeinde,SP,Grüne
                Höngg,A,28000,12000
                Höngg,B,518,401
                Höngg,Total,28518,12401
                Enge,C,9741,17319
                """,
                """
                Gemeinde,Liste,Partei,Stimmen
                Höngg,1,SP,28518
                Höngg,2,Grüne,12401
                Enge,1,SP,9741
                Enge,2,Grüne,17319
                """,
                """
                district,party,party votes,candidate,votes
                Höngg,SP,28518,A,9
                Höngg,SP,28518,B,8
                Höngg,Grüne,12401,C,7
                Enge,SP,9741,D,6
                Enge,Grüne,17319,E,5
                """);
    }

    @ParameterizedTest
    @MethodSource("sameTable")
    void everyWayOfSavingGivesTheSameVotes(String table) {
        assertThat(votes(read(utf8(table)))).isEqualTo(MEANT);
        assertThat(votes(readAlone(utf8(table)))).isEqualTo(MEANT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "x-UTF-16LE-BOM"})
    void everyEncodingGivesTheSameVotes(String charset) {
        assertThat(votes(read(SEMICOLONS.getBytes(Charset.forName(charset))))).isEqualTo(MEANT);
    }

    static Stream<Arguments> faultyTable() {
        return Stream.of(
                arguments(TABLE + "Total,38260,29720\n", "votes.csv:4:7: the total 38260 is not the sum"),
                arguments(LONG + "Enge,Total,27061\n", "which is 27060"),
                arguments(TABLE + "Enge,1,2\n", "4:1: the district \"Enge\" is given twice; see line 3"),
                arguments("district,SP,SP\nHöngg,1,2\n", "1:13: the party \"SP\" is given twice"),
                arguments("party,Enge,Enge\nSP,1,2\n", "1:12: the district \"Enge\" is given twice"),
                arguments(LONG + "Enge,SP,1\n", "the list of \"SP\" in \"Enge\" is given twice; see line 4"),
                arguments(TABLE.replace("12401", "124O1"), "2:13: \"124O1\" is not a number"),
                arguments(TABLE.replace("9741", "9741.5"), "not a whole number"),
                arguments(TABLE.replace("9741", "-9741"), "negative"),
                arguments(TABLE.replaceAll("12401|17319", "#REF!"), "\"#REF!\" is not a number"),
                arguments(TABLE.replace("9741", "n/a"), "\"n/a\" is not a number"),
                arguments(TABLE.replace("28518", "2.85E+04"), "scientific notation"),
                arguments(TABLE.replace("28518", "28,518"), "more fields than its header (4, not 3)"),
                arguments("district,SP,Grüne\nHöngg,28,518,\nEnge,9,741,\n", "more fields than its header"),
                arguments("district,SP,Grüne,\nHöngg,28,518,12401\n", "\"12401\" stands under no heading"),
                arguments(TABLE.replace(",17319", ""), "fewer fields than its header"),
                arguments(TABLE.replace("Enge", "01. Feb"), "is a date"),
                arguments(TABLE.replace("Enge", "04.05.2026"), "is a date"),
                arguments(TABLE + ",38259,29720\n", "no district is named here"),
                arguments(TABLE.replace("Enge", "\"Enge"), "votes.csv:3: a quotation mark"),
                arguments(TABLE.replace("Höngg", "\"Höngg").replace("Enge", "Enge\""), "a quotation mark"),
                arguments(TABLE.replace("district,SP,Grüne\n", ""), "no header"),
                arguments(TABLE + TABLE.replace("Grüne", "Grüne,seats"), "above the header"),
                arguments("district,SP,Grüne\n", "no rows of figures"),
                arguments(TABLE.replace("Enge", "district,Grüne,SP\nEnge"), "a second header"),
                arguments("seats,SP,Grüne\n4,28518,12401\n3,9741,17319\n", "no column names the districts"),
                arguments("district,commune,SP\nEnge,A,4\nEnge,B,5\nEnge,,9\n", "names no municipality"),
                arguments(" \n,,\n", "the table is empty"),
                arguments("district,party,candidate,votes\nEnge,SP,Kim,5\n", "additional votes"),
                arguments("district,party,votes,Stimmen\nEnge,SP,4,5\n", "claim to hold the same thing"),
                arguments("district,party,votes,seats\nEnge,SP,4,1\nEnge,Grüne,9,2\n", "\"seats won\""),
                arguments("district,seats,SP\nEnge,3,4\nHöngg,4,5\nTotal,8,9\n", "the total 8"));
    }

    @ParameterizedTest
    @MethodSource("faultyTable")
    void aFaultIsRefusedByName(String table, String cause) {
        assertThat(refusal(read(utf8(table)))).contains(cause);
        assertThat(refusal(readAlone(utf8(table)))).contains(cause);
    }

    @Test
    void aLabelInAnOldEncodingIsRefusedForThat() {
        assertThat(refusal(read(TABLE.getBytes(Charset.forName("x-MacRoman"))))).contains("Save the table as UTF-8");
    }

    @Test
    void allFaultsComeInOneRun() {
        var table = TABLE.replace("Grüne", "Gruene").replace("Enge", "Egne").replace("28518", "many");
        assertThat(refusal(read(utf8(table))))
                .contains("Did you mean \"Grüne\"?", "Did you mean \"Enge\"?", "\"many\" is not a number");
    }

    @Test
    void aDashOrNothingIsNoListAndZeroIsAListWithoutVotes() {
        assertThat(votes(read(utf8("district,SP,Grüne\nHöngg,–,0\nEnge,5,\n"))))
                .isEqualTo(Map.of("Höngg/Grüne", 0L, "Enge/SP", 5L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"28.518;12.401;950", "28,518;12,401;950", "28.518;1.012.401;1.950", "28.518;1.200,00;1.950"})
    void aPointOrCommaGroupsThousandsWhereTheTableLeavesNoDoubt(String figures) {
        assertThat(votes(readAlone(utf8("district;A;B;C\nN;" + figures)))).containsEntry("N/A", 28518L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "28.518;12.401;9.741",
                "28.518;12401;950",
                "28.518;12,401;950",
                "28.518;12.401;950.0",
                "28.518;5;6"
            })
    void aPointOrCommaThatCouldBeDecimalIsRefused(String figures) {
        assertThat(refusal(readAlone(utf8("district;A;B;C\nN;" + figures)))).contains("\"28.518\" is ambiguous");
    }

    @Test
    void aLabelIsAnIdOrANameInAnyCase() {
        var parties = Map.of("SP", List.of("Sozialdemokratische Partei"), "Grüne", List.<String>of());
        var table = ",sozialdemokratische partei,GRÜNE\nhöngg,28518,12401\nENGE,9741,17319\n";
        assertThat(votes(Saved.readVotes("v", utf8(table), Saved.DISTRICTS, parties)))
                .isEqualTo(MEANT);
    }

    @Test
    void knownIdsTellATransposedTableWhateverItsCorner() {
        assertThat(votes(read(utf8("Wahlkreis,Höngg,Enge\nSP,28518,9741\nGrüne,12401,17319\n"))))
                .isEqualTo(MEANT);
    }

    @Test
    void idsThatFitBothWaysNeedAHeading() {
        var ids = known("1", "2");
        assertThat(refusal(Saved.readVotes("v", utf8(",1,2\n1,500,600\n2,700,800\n"), ids, ids)))
                .contains("districts or parties");
        assertThat(votes(Saved.readVotes("v", utf8("party,1,2\n1,500,600\n2,700,800\n"), ids, ids)))
                .containsEntry("2/1", 600L);
    }

    @Test
    void aPartyMayBeCalledLikeAHeading() {
        var table = utf8("district,Total,Stimmen\nEnge,5,6\n");
        assertThat(votes(Saved.readVotes("v", table, Saved.DISTRICTS, known("Total", "Stimmen"))))
                .isEqualTo(Map.of("Enge/Total", 5L, "Enge/Stimmen", 6L));
    }

    @Test
    void aTotalUnderAnotherNameIsNeverAParty() {
        assertThat(refusal(readAlone(utf8("district,A,B,Alle\nN,1,2,3\nS,4,5,9\n"))))
                .contains("\"Alle\" has exactly the votes of all other parties");
    }

    @Test
    void twoSpellingsAreNeverTwoDistricts() {
        assertThat(refusal(readAlone(utf8(LONG.replace("Höngg,SP", "Hongg,SP")))))
                .contains("also written");
        assertThat(votes(readAlone(utf8("district,A\n1-2,5\n12,6\n1.2,7\n")))).hasSize(3);
    }

    @Test
    void aSeatsColumnGivesTheMagnitudes() {
        var table = value(readAlone(utf8("district,Sitze,A\nN,4,10\nS,3,\n")));
        assertThat(table.parties()).extracting(Party::id).containsExactly("A");
        assertThat(table.districts()).extracting(District::seats).containsExactly(4, 3);
    }

    @Test
    void aColumnThatIsLeftOutIsNamed() {
        assertThat(messages(readAlone(utf8("district,Einwohner,A\nN,400,10\n"))))
                .contains("warning: \"Einwohner\" is not taken for a party");
    }

    @Test
    void aTablePastTheLimitsIsRefused() {
        var parties = IntStream.rangeClosed(0, Limits.PARTIES).mapToObj(i -> ",P" + i);
        var wide = "district" + parties.collect(Collectors.joining()) + "\nN" + ",1".repeat(Limits.PARTIES + 1);
        assertThat(refusal(readAlone(utf8(wide)))).contains("limit of " + Limits.PARTIES);
        assertThat(refusal(readAlone(utf8("a,1\n".repeat(250_001))))).contains("limit of 250000 rows");
        assertThat(refusal(readAlone(new byte[Limits.FILE_BYTES + 1]))).contains("limit of 16 MB");
    }
}
