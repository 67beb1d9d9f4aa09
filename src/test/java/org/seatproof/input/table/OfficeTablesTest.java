package org.seatproof.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.table.Saved.messages;
import static org.seatproof.input.table.Saved.refusal;
import static org.seatproof.input.table.Saved.utf8;
import static org.seatproof.input.table.Saved.value;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.Reading;

/** Tables as an office's protocol has them, read without an election file to say what is a party. */
class OfficeTablesTest {
    private static Reading<VoteTable> read(String rows) {
        return Saved.readVotes("votes.csv", utf8(rows.replace('|', '\n')), Saved.NONE, Saved.NONE);
    }

    private static Reading<VoteTable> withColumn(String heading) {
        return read("Wahlkreis;Sitze;SP;" + heading + ";FDP|Nord;4;5200;2200;3100|Süd;3;1800;2100;4100");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Gültige Wahlzettel",
                "Wählerzahl",
                "Under Votes",
                "BLANKE",
                "Votos nulos",
                "Em branco",
                "Ongeldige stemmen",
                "Głosy nieważne",
                "Tyhjät",
                "Άκυρα",
                "Недействительные",
                "Spoilt",
                "SP Sitze",
                "SP Anteil",
                "SP +/-",
                "Gemeinde-Nr.",
                "No.",
                "PLZ",
                "Ständige Wohnbevölkerung",
                "Einwohnerzahl",
                "Habitants",
                "Leer",
                "Code"
            })
    void aFigureBesideTheVotesIsNoParty(String heading) {
        var reading = withColumn(heading);
        assertThat(Saved.parties(reading)).containsExactly("SP", "FDP");
        assertThat(messages(reading)).contains('"' + heading + "\" is not taken for a party");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Eingelegte Wahlzettel",
                "Ungültige Wahlzettel",
                "Anzahl Wählende",
                "Bulletins rentrés",
                "Schede bianche",
                "Registered voters",
                "Leere Stimmen",
                "Suffrages blancs"
            })
    void aFigureOfTurnoutIsKept(String heading) {
        var reading = withColumn(heading);
        var turnout = value(reading).districts().get(0).ballots();
        assertThat(Saved.parties(reading)).containsExactly("SP", "FDP");
        assertThat(Stream.of(
                        turnout.electorate(), turnout.cast(), turnout.blank(), turnout.invalid(), turnout.blankVotes()))
                .containsOnlyOnce(2200L);
        assertThat(reading.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Freie Wähler",
                "Voix de gauche",
                "Liste A",
                "Liste 1",
                "Parti du travail",
                "SP 60+",
                "NO",
                "Vote No",
                "Partito dei lavoratori",
                "Agenda 2030",
                "Stimme der Jugend",
                "Die Andere Liste"
            })
    void aPartyMayHaveAHeadingsWordInItsName(String party) {
        var reading = withColumn(party);
        assertThat(Saved.parties(reading)).containsExactly("SP", party, "FDP");
        assertThat(reading.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"SP 2022", "FDP (2022)"})
    void aColumnThatIsProbablyNoOnePartyDrawsADoubt(String heading) {
        assertThat(messages(withColumn(heading))).contains('"' + heading + "\" is read as one party");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Wahlkreis-Nr.;Wahlkreis;Zu vergebende Sitze;SP;FDP|1;Nord;4;5200;3100",
                "Circonscription;Nombre de sièges;SP;FDP;Suffrages valables|Nord;4;5200;3100;8300",
                "Wahlkreis;Sitze;SP;FDP;Leere Linien;Total|Nord;4;5200;3100;20;8320",
                "Wahlkreis;Sitze;Partei;SP;FDP;Total|Nord;4;SP;5200;3100;8300",
                "Wahlkreis;Anzahl Mandate;Listen-Nr.;Partei;Anzahl Parteistimmen|Nord;4;1;SP;5200|Nord;4;2;FDP;3100",
                "Wahlkreis;Sitze;Liste;Parteistimmen total|Nord;4;SP;5200|Nord;;FDP;3100",
                "Wahlkreis;Sitze;Partei;Kandidatenstimmen;Zusatzstimmen;Total|Nord;4;SP;5000;200;5200"
                        + "|Nord;4;FDP;3000;100;3100"
            })
    void headingsOfSeveralWordsAreUnderstood(String table) {
        var row = value(read(table)).districts().get(0);
        assertThat(row.id()).isEqualTo("Nord");
        assertThat(row.seats()).isEqualTo(4);
        assertThat(row.votesByParty()).containsOnlyKeys("SP", "FDP");
        assertThat(row.votesByParty().values()).containsExactly(5200L, 3100L);
    }

    @Test
    void aKnownLabelMayCarryACaption() {
        var table = utf8("district,SP Stimmen,Liste Grüne\nWahlkreis Enge,5,3\n");
        var row = value(Saved.readVotes("t", table, Saved.DISTRICTS, Saved.PARTIES))
                .districts()
                .get(0);
        assertThat(row.id()).isEqualTo("Enge");
        assertThat(row.votesByParty()).containsOnlyKeys("SP", "Grüne");
    }

    @Test
    void aCaptionNeitherHidesAPartyGivenTwiceNorTurnsCandidateVotesIntoPartyVotes() {
        var table = "district,SP,%s\nEnge,5,3\n";
        assertThat(refusal(Saved.readVotes("t", utf8(table.formatted("SP Stimmen")), Saved.DISTRICTS, Saved.PARTIES)))
                .contains("is given twice");
        assertThat(refusal(Saved.readVotes(
                        "t", utf8(table.formatted("Grüne Kandidatenstimmen")), Saved.DISTRICTS, Saved.PARTIES)))
                .contains("there is no party");
    }

    @Test
    void aDistrictsLabelMayStateItsSeats() {
        assertThat(value(read("Wahlkreis;SP;FDP|Nord (4 Sitze);52;31|Süd (3 Sitze);18;41"))
                        .districts())
                .hasSize(2);
    }

    @Test
    void theSeatsOfTheListsAreNotTakenForThoseOfTheDistrict() {
        assertThat(refusal(read("Wahlkreis;Partei;Stimmen;Sitze|Nord;SP;5200;1|Nord;FDP;4100;1|Nord;AL;100;")))
                .contains("seats won");
    }

    @Test
    void aHeaderOfTwoRowsIsReadAsOne() {
        assertThat(Saved.votes(read("Wahlkreis;SP;;FDP;|;Stimmen;%;Stimmen;%|Nord;5200;62.7;3100;37.3")))
                .isEqualTo(Map.of("Nord/SP", 5200L, "Nord/FDP", 3100L));
    }
}
