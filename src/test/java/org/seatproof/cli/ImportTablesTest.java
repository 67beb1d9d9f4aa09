package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Imports of an office's own tables, as a clerk runs them. All figures are invented. */
class ImportTablesTest {
    private static final String EXPORT = """
            Resultat;;;;
            Ebene;Gebiet;Gruppe;Stimme;Antall
            Kreis;Nord;Erle;1;11
            Kreis;Nord;Erle;2;5200
            Kreis;Nord;Birke;1;12
            Kreis;Nord;Birke;2;3100
            Kreis;Süd;Erle;1;13
            Kreis;Süd;Erle;2;1800
            Kreis;Süd;Birke;1;14
            Kreis;Süd;Birke;2;4100
            1) Vorläufig;;;;
            Aktualisiert heute;;;;
            """;
    private static final String COLUMNS = "--column|district=Gebiet|--column|party=Gruppe|--column|votes=Antall";
    private static final String MAPPED = COLUMNS + "|--where|Stimme=2|--seats|Nord=4|--seats|Süd=3";
    private static final String PLACES = """
            district,municipality,seats,electorate,A,B
            North,Hill,4,900,1000,900
            North,Vale,4,1300,2100,700
            South,Moor,3,1200,900,1800
            """;

    @TempDir
    Path folder;

    /** @param flags separated by bars */
    private Run run(String table, String flags) {
        Run.save(folder.resolve("votes.csv"), table);
        var always = "import|votes.csv|--title|Test|--date|2026-03-08|--out|e.yaml|--update|--support|exact|";
        return Run.in(folder, (always + flags).split("\\|"));
    }

    private String written() throws IOException {
        return Files.readString(folder.resolve("e.yaml"));
    }

    private void edit(String from, String to) throws IOException {
        assertThat(written()).contains(from);
        Run.save(folder.resolve("e.yaml"), written().replace(from, to));
    }

    @Test
    void anUnknownLayoutGetsItsColumnsAndACommandInOneScreen() {
        var said = run(EXPORT, "").expect(2).err();

        assertThat(said.lines()).hasSizeLessThan(20);
        assertThat(said)
                .contains("Erle | Birke", "--column district=HEADING --column party=HEADING --column votes=HEADING");
    }

    @Test
    void rowsOfTwoKindsAreNeverAddedUp() {
        assertThat(run(EXPORT, COLUMNS).expect(2).err())
                .containsOnlyOnce("have several rows")
                .contains("--where Stimme=2");
    }

    @Test
    void theRecipeIsRecordedSoThatAnUpdateNeedsOnlyTheFile() throws IOException {
        assertThat(run(EXPORT, MAPPED + "|--party|Erle=Alder").expect(0).err()).doesNotContain("warning");
        assertThat(run(EXPORT.replace("5200", "5300"), "").expect(0).err()).doesNotContain("warning");

        assertThat(written()).contains("votes: {Alder: 5300, Birke: 3100}", "where: [\"Stimme=2\"]");
    }

    @Test
    void aRowThatAConditionMissesByASlipIsNamed() {
        assertThat(run(EXPORT.replace("Süd;Erle;2;", "Süd;Erle;2x;"), MAPPED)
                        .expect(2)
                        .err())
                .contains("left out for its \"2x\"");
    }

    @Test
    void theNightCanStartFromATableOfZeros() throws IOException {
        var zeros = PLACES.replaceAll("[0-9]+,[0-9]+\n", "0,0\n");
        run(zeros, "--status|interim|--accept|source-rules").expect(0);
        assertThat(written()).contains("{id: A}", "{id: B}", "votes: {A: 0, B: 0}");

        run(zeros.replace("900,0,0", "900,1000,900"), "").expect(0);

        assertThat(written())
                .contains("status: interim", "votes: {A: 1000, B: 900}", "id: Vale\n        counted: false");
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                arguments(MAPPED.replace("=Antall", "=Antal"), "Did you mean \"Antall\"?"),
                arguments(MAPPED.replace("Stimme=2", "Stimme=3"), "The column has 1 | 2"),
                arguments(MAPPED.replace("Stimme=2", "Art=2"), "no column is headed \"Art\""),
                arguments(MAPPED + "|--where|Stimme=1", "no row meets all the conditions"),
                arguments(MAPPED + "|--where|Stimme", "is not a condition"),
                arguments(MAPPED + "|--column|parti=Gruppe", "Did you mean \"party\"?"),
                arguments(MAPPED + "|--column|seats=Antall", "both as votes and as seats"),
                arguments(MAPPED + "|--counted-at|noon", "is not a date"),
                arguments(MAPPED + "|--preset|fair-majority", "contradicts the preset"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aSlipInTheFlagsIsNamed(String flags, String cause) {
        assertThat(run(EXPORT, flags).expect(2).err()).contains(cause);
    }

    @Test
    void aSecondTableGivesSeatsAndElectoratesAndShowsWhatIsNotCounted() throws IOException {
        Run.save(folder.resolve("seats.csv"), "Name;Mandate;Wahlberechtigte\nNORD;4;2500\nSüd;3;2400\nWest;2;900\n");

        var run = run(
                        EXPORT,
                        COLUMNS
                                + "|--where|Stimme=2|--column|district=Name|--column|seats=Mandate|seats.csv|--accept|source-parties|--accept|source-rules")
                .expect(0);

        assertThat(run.err()).contains("Only 2 of 3 districts are counted");
        assertThat(written())
                .contains("id: Nord\n    seats: 4\n    electorate: 2500", "counted: false\n    electorate: 900");
        run(EXPORT.replace("5200", "5300"), "").expect(0);
        assertThat(written()).contains("electorate: 2500", "Erle: 5300", "counted: false\n    electorate: 900");
    }

    static Stream<Arguments> miscounts() {
        var byList =
                "district,municipality,seats,party,votes\nNorth,Hill,4,A,1000\nNorth,Hill,4,B,900\nSouth,Moor,3,A,900\n";
        return Stream.of(
                arguments(
                        PLACES + "South,Town,3,,300,140\nSouth,Town East,3,,100,90\nSouth,Town West,3,,200,50\n",
                        2,
                        "\"Town\" in \"South\" has exactly the votes of"),
                arguments(
                        PLACES.replace("South", "North,Uplands,4,,3100,1600\nNorth,Fen,4,,50,70\nSouth"),
                        2,
                        "\"Uplands\" in \"North\" has exactly the votes of \"Hill\" and \"Vale\""),
                arguments(byList + "North,Vale,4,A,2000\n", 2, "\"Vale\" has no figure for \"B\""),
                arguments(PLACES.replace("2100,700", "0,0"), 2, "\"Vale\" in \"North\" has no votes"),
                arguments(byList + "North,Hill,4,Under Votes,1900\n", 0, "\"Under Votes\" is not taken for a party"),
                arguments(
                        byList + "North,Fen,4,A,1\nNorth,Fen,4,B,2\nNorth,Fen,4,A,3\nNorth,Fen,4,B,4\n",
                        2,
                        "\"Fen\" stands twice"),
                arguments(byList + "South,Moor,3,a,5\n", 2, "differ only in case"));
    }

    @ParameterizedTest
    @MethodSource("miscounts")
    void aLikelyMiscountNamesItsPlace(String table, int exit, String cause) {
        assertThat(run(table, "").expect(exit).err()).contains(cause);
    }

    @Test
    void zerosMeanWhatTheUserSays() throws IOException {
        var zeros = PLACES.replace("2100,700", "0,0");

        assertThat(run(zeros, "--zeros|counted").expect(0).err()).doesNotContain("warning");
        assertThat(written()).contains("status: provisional", "id: Vale\n        counted: true");
        Files.delete(folder.resolve("e.yaml"));
        run(zeros, "--zeros|uncounted|--accept|source-rules").expect(0);
        assertThat(written()).contains("status: interim", "id: Vale\n        counted: false\n        electorate: 1300");
    }

    @Test
    void partiesThatDifferOnlyInCaseCanBeKeptApart() throws IOException {
        run("district,seats,Nyt,NYT\nNorth,4,50,\nSouth,3,,70\n", "--group-by|name")
                .expect(0);

        assertThat(written()).contains("{id: Nyt}", "{id: NYT}");
    }

    @Test
    void knownPartiesAreWrittenFromLeftToRight() throws IOException {
        run("district,seats,SVP,Ours,SP,FDP\nNorth,4,50,40,31,20\nSouth,3,70,10,30,25\n", "")
                .expect(0);

        assertThat(written())
                .containsSubsequence(
                        "{id: SP}",
                        "{id: FDP}",
                        "{id: SVP}",
                        "{id: Ours}",
                        "votes: {SP: 31, FDP: 20, SVP: 50, Ours: 40}");
    }

    @Test
    void anUpdateNoticesVotesThatFellEvenIfTheirDistrictsSumRose() {
        run(PLACES, "").expect(0);

        assertThat(run(PLACES.replace("1000", "100").replace("2100", "3100"), "")
                        .expect(2)
                        .err())
                .contains("the votes of \"A\" in \"Hill\" fall from 1000 to 100");
    }

    @Test
    void anUpdateKeepsOmittedPlacesAsUncountedAndTheOfficesEdits() throws IOException {
        run(PLACES.replace("2100,700", ","), "--counted-at|8.3.2026 14:00|--accept|source-rules")
                .expect(0);
        edit("id: Vale\n", "id: Vale\n        name: The Vale\n");
        var added = "corrections: [{date: 2026-03-09, note: A recount.}]  # as minuted\n";
        Run.save(folder.resolve("e.yaml"), written() + added);

        var later = PLACES.replaceAll("North,Vale.*\n", "").replace("1800", "1850");
        assertThat(run(later, "").expect(2).err()).contains("so this time would stay");
        run(later, "--accept|source-time").expect(0);
        assertThat(written())
                .contains(
                        "countedAt: 2026-03-08 14:00",
                        "name: The Vale\n        counted: false\n        electorate: 1300",
                        "B: 1850",
                        added);
    }

    @Test
    void namesakesKeepTheirEditedNamesAndDetailsNeedConsent() throws IOException {
        var people =
                "district,party,candidate id,name,votes,born,residence\nNorth,A,7,Kim,%d,3.2.1970,Hill\nNorth,A,8,Kim,40,1981,Vale\n";
        Run.save(folder.resolve("people.csv"), people.formatted(30));
        run(PLACES, "people.csv|--candidate-details|born").expect(0);
        edit("Kim (8)", "Kim the younger");
        Run.save(folder.resolve("people.csv"), people.formatted(35));

        run(PLACES, "people.csv").expect(0);

        assertThat(written())
                .contains(
                        "{name: Kim, votes: 35, id: \"7\", born: 1970}",
                        "{name: Kim the younger, votes: 40, id: \"8\", born: 1981}")
                .doesNotContain("residence:");
    }

    @Test
    void aStudyAddsUpListsAndTakesItsMagnitudesFromTheSeatsWon() throws IOException {
        var lists = """
                district,party,name of list,votes,seats won
                North,A,Old,4000,2
                North,A,Young,1200,1
                North,B1,B,2000,1
                North,B2,B,1100,0
                North,Others,x,900,0
                South,A,A,1800,0
                South,B1,B,4100,3
                """;

        var run = run(lists, "--what-if|--source|The office|--party|B1=B|--party|B2=B")
                .expect(0);

        assertThat(run.err()).doesNotContain("warning");
        assertThat(written())
                .contains(
                        "kind: what-if",
                        "source: The office",
                        "{id: Others, competes: false}",
                        "seats: 4\n    votes: {A: 5200, B: 3100, Others: 900}\n    actual: {A: 3, B: 1, Others: 0}");
        Run.in(folder, "check", "e.yaml").expect(0);
        assertThat(run(lists + "North,A,Old,4000,2\n", "").expect(2).err())
                .contains("has the same votes here as in line 2");
    }
}
