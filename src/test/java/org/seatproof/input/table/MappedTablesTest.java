package org.seatproof.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.table.Saved.messages;
import static org.seatproof.input.table.Saved.refusal;
import static org.seatproof.input.table.Saved.utf8;
import static org.seatproof.input.table.Saved.value;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.seatproof.base.Reading;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ListFigures;
import org.seatproof.election.Municipality;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.SourceFolder;

/** Tables that an election file names with a recipe, and what is published of them. */
class MappedTablesTest {
    private static final String HEAD = """
            title: Test
            date: 2026-03-08
            parties: [A, Grüne]
            districts: [{id: North, seats: 2}, {id: Süd, seats: 1}]
            """;
    private static final String RECIPE = HEAD + """
            votes:
              file: table
              columns: {district: Gebiet, municipality: Ort, party: Gruppe, votes: Antall, electorate: Folk}
              where: [Art=2]
            """;
    private static final String TABLE = """
            Gebiet,Ort,Gruppe,Art,Antall,Folk,Telefon
            North,Hill,A,2,517,900,secret
            North,Hill,A,1,77777,900,secret
            North,Hill,Grüne,2,200,900,secret
            North,Vale,A,2,1200,1300,secret
            North,Vale,Grüne,2,0,1300,secret
            Süd,Moor,Grüne,2,410,800,secret
            """;

    @TempDir
    Path folder;

    private Reading<ElectionFile> read(String yaml, byte[] table) throws IOException {
        Files.write(folder.resolve("table"), table);
        return new SourceFolder(folder).read(Files.writeString(folder.resolve("e.yaml"), yaml));
    }

    private static Election election(Reading<ElectionFile> reading) {
        return (Election) value(reading).entry();
    }

    private static String json(String table) {
        var keys = table.lines().findFirst().orElseThrow().split(",", -1);
        return table.lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(fields -> IntStream.range(0, keys.length)
                        .mapToObj(i -> '"' + keys[i] + "\": "
                                + (fields[i].matches("[0-9]+") ? fields[i] : '"' + fields[i] + '"'))
                        .collect(Collectors.joining(", ", "{", "}")))
                .collect(Collectors.joining(",\n", "[", "]"));
    }

    static Stream<byte[]> savedInManyWays() throws IOException {
        var workbook = Saved.workbook(book -> {
            Saved.sheet(book, "Notes", "secret,1,2");
            Saved.sheet(book, "Data", "A secret title\n" + TABLE + "1) A secret note");
        });
        var withoutStyles = Saved.unzip(workbook);
        withoutStyles.remove("xl/styles.xml");
        return Stream.of(
                utf8(TABLE),
                ("A secret title;1;2\n\n" + TABLE.replace(',', ';') + "Source: secret")
                        .replace('\n', '\r')
                        .getBytes(Charset.forName("windows-1252")),
                TABLE.replace(',', '\t')
                        .replace("Gebiet", " GEBIET ")
                        .replace("\t2\t", "\t2.0\t")
                        .getBytes(StandardCharsets.UTF_16),
                workbook,
                Saved.zip(withoutStyles),
                utf8(json(TABLE)),
                utf8("\ufeff{\"secret\": [{\"a\": 1}], \"data\": {\"rows\": "
                        + json(TABLE)
                                .replace("\n", "")
                                .replace("517", "517.0")
                                .replace("\"Ort\"", "\"more\": {\"secret\": 1}, \"Ort\"")
                        + "}}"));
    }

    @ParameterizedTest
    @MethodSource("savedInManyWays")
    void everyWayOfSavingGivesTheSameMunicipalities(byte[] table) throws IOException {
        var reading = read(RECIPE, table);
        var north = election(reading).districts().get(0);

        assertThat(reading.problems()).isEmpty();
        assertThat(north.lists().get("A").votes()).isEqualTo(1717);
        assertThat(north.ballots().electorate()).isEqualTo(2200);
        assertThat(north.municipalities()).extracting(Municipality::id).containsExactly("Hill", "Vale");
        assertThat(election(reading)).isEqualTo(election(read(RECIPE, utf8(TABLE))));
    }

    @ParameterizedTest
    @MethodSource("savedInManyWays")
    void whatIsPublishedHasOnlyWhatWasReadAndGivesTheSameAgain(byte[] table) throws IOException {
        assertThat(published(RECIPE, table)).contains("517").doesNotContain("secret", "Telefon", "77777");
    }

    /** The published table as text, after checking that it gives the same election and is then published unchanged. */
    private String published(String yaml, byte[] table) throws IOException {
        var first = read(yaml, table);
        var published = value(first).sourceFiles().get(1).bytes();
        var second = read(yaml, published);
        assertThat(election(second)).isEqualTo(election(first));
        assertThat(value(second).sourceFiles().get(1).bytes()).isEqualTo(published);
        return published[0] == 'P' ? Saved.unzip(published).toString() : new String(published, StandardCharsets.UTF_8);
    }

    @Test
    void ofTwoSheetsThatFitTheNamedOneIsReadAndPublished() throws IOException {
        var workbook = Saved.workbook(book -> {
            Saved.sheet(book, "Earlier", TABLE.replace("517", "88888"));
            Saved.sheet(book, "Now", TABLE);
        });

        assertThat(Saved.refusal(read(RECIPE, workbook))).contains("Earlier", "Now");
        assertThat(election(read(RECIPE + "  sheet: Now", workbook))).isEqualTo(election(read(RECIPE, utf8(TABLE))));
        assertThat(published(RECIPE + "  sheet: Now", workbook)).doesNotContain("88888");
        assertThat(Saved.refusal(read(RECIPE + "  sheet: Later", workbook))).contains("Later", "Now");
    }

    @Test
    void noOtherSheetIsReadInPlaceOfTheNamedOne() throws IOException {
        var workbook = Saved.workbook(book -> {
            Saved.sheet(book, "Earlier", TABLE);
            Saved.sheet(book, "Now", TABLE.replace("Antall", "Number").replace("Gruppe", "Group"));
        });

        assertThat(Saved.refusal(read(RECIPE + "  sheet: Now", workbook))).contains("Antall");
    }

    @Test
    void ofTwoArraysThatFitTheNamedOneIsReadAndPublished() throws IOException {
        var both = utf8("{\"old\": " + json(TABLE.replace("517", "88888") + "Süd,Fen,Grüne,2,1,2,x")
                + ", \"data\": {\"rows\": " + json(TABLE) + "}}");
        var recipe = RECIPE + "  sheet: data.rows";

        assertThat(election(read(recipe, both))).isEqualTo(election(read(RECIPE, utf8(TABLE))));
        assertThat(published(recipe, both)).doesNotContain("88888");
    }

    @Test
    void aRecipeMayHaveAHeadingWithItsFootnoteMark() throws IOException {
        assertThat(election(read(RECIPE.replace("Gebiet", "Gebiet 1)"), utf8(TABLE.replace("Gebiet", "Gebiet ¹⁾")))))
                .isEqualTo(election(read(RECIPE, utf8(TABLE))));
    }

    @Test
    void onlyTheColumnsThatAddUpToTheTotalAreReadAndPublished() throws IOException {
        var table = utf8("district,Karty,Ważne,A,Grüne\nNorth,88888,1917,1717,200\nSüd,88888,410,,410\n");

        assertThat(published(HEAD + "votes: {file: table, columns: {total: Ważne}}", table))
                .contains("1917")
                .doesNotContain("88888");
    }

    @Test
    void aFileThatDiffersFromItsTableOnTheElectorateKeepsItsOwnInDoubt() throws IOException {
        var reading = read(RECIPE.replace("seats: 2}", "seats: 2, electorate: 6000}"), utf8(TABLE));

        assertThat(Saved.doubts(reading)).containsExactly("two-turnouts:north");
        assertThat(messages(reading)).contains("\"electorate\" is 2200 here and 6000 there");
        assertThat(election(reading).districts().get(0).ballots().electorate()).isEqualTo(6000);
    }

    @Test
    void aPartyThatTheTableLacksIsInDoubtOnceAllIsCounted() throws IOException {
        var yaml = HEAD + "votes: table\n";

        assertThat(Saved.doubts(read(yaml, utf8("district,A\nNorth,17\nSüd,41\n"))))
                .containsExactly("not-in-table:grune");
        assertThat(Saved.doubts(read(yaml + "status: interim", utf8("district,A\nNorth,17\n"))))
                .isEmpty();
    }

    @Test
    void aListWithoutARowSoFarMayHaveCandidatesButNoVotesForThem() throws IOException {
        var yaml = HEAD + "status: interim\nvotes: table\ncandidates: people.csv\n";
        var table = utf8("district,municipality,party,votes\nNorth,Hamlet,A,90\nNorth,Town,A,\n");
        var people = "district,party,name,votes\nNorth,A,Kim,50\nNorth,Grüne,Lee,%s\n";

        Files.writeString(folder.resolve("people.csv"), people.formatted(""));
        assertThat(election(read(yaml, table)).districts().get(0).votesByParty())
                .isEqualTo(Map.of("A", 90L, "Grüne", 0L));
        Files.writeString(folder.resolve("people.csv"), people.formatted("7"));
        assertThat(refusal(read(yaml, table))).contains("but no party votes there");
    }

    @Test
    void candidatesOfAnotherStateOfTheCountAreInDoubt() throws IOException {
        var yaml = RECIPE + "candidates: people.csv\n";
        var people = "district,municipality,party,name,votes\nNorth,Hill,A,Kim,50\n";

        Files.writeString(folder.resolve("people.csv"), people);
        assertThat(Saved.doubts(read(yaml, utf8(TABLE))))
                .singleElement()
                .asString()
                .startsWith("source-gap:north/vale/");
        Files.writeString(folder.resolve("people.csv"), people + "North,Vale,A,Kim,9\nNorth,Fen,A,Kim,4\n");
        assertThat(Saved.doubts(read(yaml, utf8(TABLE)))).containsExactly("source-candidates:north");
    }

    @Test
    void sumsPatternsAndNestedRowsArePublishedSoThatTheyGiveTheSameAgain() throws IOException {
        var sums = "district,party,plain,Telefon,extra\nNorth,A,500,secret,17\nSüd,Grüne,400,secret,10\n";
        var twoRows = ",,A,,Grüne,\ndistrict,Censo,Votos,Pct,Votos,Pct\nNorth,88888,517,88888,0,1\nSüd,9,0,1,410,1\n";
        var nested = """
                {"secret": 1, "areas": [
                  {"result": {"lists": [{"code": "A", "count": 517, "who": "secret"}]}, "area": "North"},
                  {"area": "Süd", "result": {"lists": [{"code": "Grüne", "count": 410}]}}]}""";
        var plain = election(read(HEAD + "votes: table", utf8("district,A,Grüne\nNorth,517,\nSüd,,410\n")));

        for (var table : Map.of(
                        sums,
                        "votes: plain+extra",
                        twoRows,
                        "votes: \"* Votos\"",
                        nested,
                        "district: area, party: code, votes: count")
                .entrySet()) {
            var yaml = HEAD + "votes: {file: table, columns: {" + table.getValue() + "}}";
            assertThat(election(read(yaml, utf8(table.getKey())))).isEqualTo(plain);
            assertThat(published(yaml, utf8(table.getKey()))).doesNotContain("secret", "88888");
        }
    }

    @Test
    void anUpcomingElectionTakesItsListsAndCandidatesFromTablesWithoutVotes() throws IOException {
        var yaml = HEAD + "status: upcoming\nvotes: table\ncandidates: people.csv\n";
        Files.writeString(folder.resolve("people.csv"), "district,party,name\nNorth,A,Kim\nNorth,A,Lee\n");
        var districts = election(read(yaml, utf8("district,party\nNorth,A\nNorth,Grüne\nSüd,Grüne\n")))
                .districts();

        assertThat(districts.get(0).lists()).containsOnlyKeys("A", "Grüne");
        assertThat(districts.get(0).lists().get("A").candidates()).hasSize(2);
        assertThat(districts.get(1).lists()).containsOnlyKeys("Grüne");
    }

    private static final String ORIGINS = """
            district,municipality,party,party votes,Zusatzstimmen,unchanged ballots,changed ballots,Vorname,Name,Geschlecht,votes,01.A,02.Grüne,ohne Bezeichnung
            North,Hill,A,520,20,200,50,Kim,von Ah,w,300,60,7,3
            North,Hill,A,520,20,200,50,Lee,Berg,m,200,40,2,-
            North,Hill,Grüne,110,10,40,9,Max,Moos,,100,5,20,1
            North,Vale,A,100,0,45,5,Kim,von Ah,w,60,9,1,0
            North,Vale,A,100,0,45,5,Lee,Berg,m,40,1,0,0
            North,Vale,Grüne,52,2,20,6,Max,Moos,,50,,9,2
            Süd,Moor,Grüne,410,1,400,10,Sam,Ried,w,409,,9,4
            """;

    @Test
    void aTableOfCandidatesSaysWhereTheirVotesCameFrom() throws IOException {
        var yaml = HEAD + "votes: table\ncandidates: table\n";
        var lists = election(read(yaml + "candidateDetails: [sex]", utf8(ORIGINS)))
                .districts()
                .get(0)
                .lists();
        var kim = lists.get("A").candidates().get(0);

        assertThat(lists.get("A").figures()).isEqualTo(new ListFigures(20L, 245L, 55L));
        assertThat(lists.get("A").panachage().from()).isEqualTo(Map.of("Grüne", 10L, "", 3L));
        assertThat(lists.get("Grüne").panachage().from())
                .as("an empty cell is not known")
                .isEqualTo(Map.of("", 3L));
        assertThat(kim.panachage().from()).isEqualTo(Map.of("Grüne", 8L, "", 3L));
        assertThat(kim.familyName()).isEqualTo("von Ah");
        assertThat(kim.sex()).isEqualTo(District.Sex.FEMALE);
        assertThat(published(yaml, utf8(ORIGINS))).contains("02.Grüne").doesNotContain("Geschlecht");
    }

    @Test
    void figuresThatTheVotesContradictAreLeftOutInDoubt() throws IOException {
        var yaml = HEAD + "votes: table\ncandidates: table\n";
        var additional = read(yaml, utf8(ORIGINS.replace("520,20", "520,21")));
        var panachage = read(yaml, utf8(ORIGINS.replace("409,,9,4", "409,,9,500")));

        assertThat(Saved.doubts(additional)).containsExactly("source-figures:north/a");
        assertThat(election(additional).districts().get(0).lists().get("A").figures())
                .isEqualTo(new ListFigures(null, 245L, 55L));
        assertThat(Saved.doubts(panachage)).containsExactly("source-figures:sud/grune-panachage");
        assertThat(Saved.doubts(read(yaml, utf8(ORIGINS.replace("200,50,Lee", "201,50,Lee")))))
                .containsExactly("source-figures:hill/a");
    }

    @Test
    void aTableOfListsHasPanachageOnlyWhereItSaysFromWhom() throws IOException {
        var table =
                "district,party,plain,Zusatzstimmen,from A,from Grüne\nNorth,A,500,17,,12\nNorth,Grüne,190,10,30,\nSüd,Grüne,400,10,,\n";
        var yaml = HEAD + "votes: {file: table, columns: {votes: plain+Zusatzstimmen}}";
        var list = election(read(yaml, utf8(table))).districts().get(0).lists().get("A");

        assertThat(List.of(list.votes(), list.figures().additionalVotes())).containsExactly(517L, 17L);
        assertThat(list.panachage().from()).isEqualTo(Map.of("Grüne", 12L));
        assertThat(election(read(yaml, utf8(table.replace("from ", ""))))
                        .districts()
                        .get(0)
                        .lists()
                        .get("A")
                        .panachage()
                        .isKnown())
                .isFalse();
        published(yaml, utf8(table));
    }

    @Test
    void aRowOfAdditionalVotesAmongTheCandidatesIsKept() throws IOException {
        Files.writeString(
                folder.resolve("people.csv"), "district,party,name,votes\nNorth,A,Kim,500\nNorth,A,Zusatzstimmen,17\n");
        var reading =
                read(HEAD + "votes: table\ncandidates: people.csv", utf8("district,A,Grüne\nNorth,517,\nSüd,,410\n"));

        assertThat(election(reading)
                        .districts()
                        .get(0)
                        .lists()
                        .get("A")
                        .figures()
                        .additionalVotes())
                .isEqualTo(17);
    }

    @Test
    void anIgnoredColumnIsNoPartyAndIsNotPublished() throws IOException {
        var table = utf8("district,A,Grüne,Extra\nNorth,1717,200,88888\nSüd,,410,88888\n");
        var recipe = HEAD + "votes: {file: table, columns: {ignore: Extra}}";

        assertThat(Saved.refusal(read(HEAD + "votes: table", table))).contains("Extra");
        assertThat(published(recipe, table)).contains("1717").doesNotContain("88888");
    }

    @Test
    void aSecondTableGivesTheDistrictsSeatsAndElectorates() throws IOException {
        Files.writeString(folder.resolve("seats.csv"), "district,seats,electorate\nNorth,5,2200\nSüd,3,800\n");
        var yaml = HEAD.replace("{id: North, seats: 2}, {id: Süd, seats: 1}", "{id: North}, {id: Süd}")
                + "votes: {file: table, districts: seats.csv}";

        assertThat(election(read(yaml, utf8("district,A,Grüne\nNorth,1717,200\nSüd,,410\n")))
                        .districts())
                .extracting(district ->
                        district.seats() + " of " + district.ballots().electorate())
                .containsExactly("5 of 2200", "3 of 800");
    }

    @Test
    void candidatesVotesAreKeptByMunicipalityAndAddedUp() throws IOException {
        var table = utf8("""
                district,municipality,party,party votes,name,votes
                North,Hill,A,517,Candidate 1,300
                North,Hill,A,517,Candidate 2,217
                North,Vale,A,1200,Candidate 2,700
                North,Vale,A,1200,Candidate 1,450
                Süd,Moor,Grüne,410,Candidate 3,410
                """);
        var north = election(read(HEAD + "votes: table\ncandidates: table\n", table))
                .districts()
                .get(0);

        assertThat(north.lists().get("A").candidates())
                .extracting(candidate -> candidate.votes())
                .containsExactly(750L, 917L);
        assertThat(north.municipalities().get(1).candidateVotes().get("A")).containsExactly(450L, 700L);
    }

    @Test
    void aTableOfWhichAllIsReadIsPublishedByteForByte() throws IOException {
        var table = "district ; A;Grüne\r\nNorth;1'717;200\r\nSüd;;410";

        assertThat(published(HEAD + "votes: table", utf8(table))).isEqualTo(table);
    }

    @Test
    void ofADateOfBirthOnlyTheYearIsPublishedAndOnlyIfAskedFor() throws IOException {
        var yaml = HEAD + "votes: table\ncandidates: table\n";
        var table = utf8("""
                district,party,party votes,name,votes,Geburtsdatum,Wohnort
                North,A,517,Kim,300,24.12.1970,Hill
                North,A,517,Lee,200,1.2.1981,Vale
                Süd,Grüne,410,Max,400,3.4.1992,Moor
                """);

        assertThat(published(yaml, table)).contains("Kim").doesNotContain("1970", "Hill");
        assertThat(published(yaml + "candidateDetails: [born]", table))
                .contains("1970")
                .doesNotContain("24.12", "Hill");
    }

    @Test
    void aFileThatSaysHowFarADistrictIsTakesOnlyTheSumsOfItsCountedMunicipalities() throws IOException {
        var yaml = RECIPE.replace("seats: 2}", "seats: 2, counted: 2/5, electorate: 6000}") + "status: interim";
        var north = election(read(yaml, utf8(TABLE))).districts().get(0);

        assertThat(north.progress().circles()).isEqualTo(5);
        assertThat(north.ballots().electorate()).isEqualTo(6000);
        assertThat(north.lists().get("A").votes()).isEqualTo(1717);
    }

    @Test
    void anElectorateThatContradictsItselfIsLeftOutInDoubt() throws IOException {
        var reading = read(RECIPE, utf8(TABLE.replace("200,900", "200,901")));

        assertThat(messages(reading)).contains("\"Hill\" has 901 here and 900 above");
        assertThat(election(reading).districts().get(0).ballots().electorate()).isNull();
    }

    @Test
    void theHelpForAnElectionFileIsWordedInItsKeys() throws IOException {
        assertThat(refusal(read(RECIPE.replace("Antall", "Zahl"), utf8(TABLE))))
                .contains("no column is headed \"Zahl\"", "votes: {file: table, columns: {district: Gebiet")
                .doesNotContain("--column");
    }

    @ParameterizedTest
    @MethodSource("savedInManyWays")
    void aDamagedTableEndsInAResultThatCanBePublishedOrInAClearError(byte[] table) throws IOException {
        var random = new Random(Arrays.hashCode(Arrays.copyOf(table, 4)));
        var pieces = List.of(
                "",
                "\"",
                ",",
                ";",
                "\n",
                "{",
                "}",
                "[",
                "]",
                "0",
                "-",
                "1e999999999",
                "null",
                "Total",
                "\u0000",
                "99999999999999999");
        for (int round = 0; round < 60; round++) {
            var text = new StringBuilder(new String(table, StandardCharsets.ISO_8859_1));
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + (random.nextInt(10) == 0 ? text.length() : random.nextInt(8)),
                    pieces.get(random.nextInt(pieces.size())));
            var damaged = text.toString().getBytes(StandardCharsets.ISO_8859_1);

            var reading = read(RECIPE, damaged);

            assertThat(reading.problems())
                    .allSatisfy(problem -> assertThat(problem.remedy()).isNotBlank());
            if (reading.value().isPresent()) {
                published(RECIPE, damaged);
            }
        }
    }
}
