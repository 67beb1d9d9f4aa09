package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.seatproof.exchange.Exports;

/** An import writes nothing while a doubt stands, and what it writes needs no further token. */
class ImportDoubtsTest {
    private static final String OTHER_SEATS = Exports.ONE_GOV.replace("Birch,2,0", "Birch,2,1");
    private static final String NAMED = "--title Lakeside --date 2026-03-08";

    /** Hill's 100 ballots have 200 lines, and Vale's 50 have 100. Of each heading's lines, some went to the other list. */
    private static final String WITH_BALLOTS = """
            compound_title_de_CH,compound_mandates,election_title_de_CH,election_date,election_mandates,election_status,\
            entity_name,entity_id,entity_counted,entity_received_ballots,entity_blank_ballots,entity_invalid_ballots,\
            entity_blank_votes,list_name,list_id,list_votes,panachage_votes_from_list_1,panachage_votes_from_list_2,\
            panachage_votes_from_list_999
            Lakeside,2,North,2026-03-08,2,final,Hill,1,True,103,1,2,5,Alder,1,110,,7,10
            Lakeside,2,North,2026-03-08,2,final,Hill,1,True,103,1,2,5,Birch,2,85,4,,4
            Lakeside,2,North,2026-03-08,2,final,Vale,2,True,50,0,0,3,Alder,1,57,,7,10
            Lakeside,2,North,2026-03-08,2,final,Vale,2,True,50,0,0,3,Birch,2,40,4,,4
            """;

    @TempDir
    Path folder;

    private static String[] command(String flags) {
        return ("import export --out e.yaml " + flags).strip().split(" ", -1);
    }

    private Run run(String source, String... arguments) {
        Run.save(folder.resolve("export"), source);
        return Run.in(folder, arguments);
    }

    static Stream<Arguments> doubts() {
        var small = "district,seats,Alder,Birch,Cedar\nNorth,20,5200,3100,500\nSouth,10,900,1800,200\n";
        var oneVoteEach = "district,seats,Alder,Birch\nCity,9,6000,3000\nHill,1,100,900\n";
        return Stream.of(
                Arguments.of("source-seats:", OTHER_SEATS, "--support exact"),
                Arguments.of("source-rules", small, NAMED + " --support exact"),
                Arguments.of("support", oneVoteEach, NAMED + " --what-if"),
                Arguments.of("source-other-rules", Exports.BAZI, "--preset nidwalden"),
                Arguments.of("source-complete", Exports.ONE_GOV.replace("final", "unknown"), "--preset nidwalden"),
                Arguments.of("source-extent", Exports.ONE_GOV.replace("final", "interim"), "--preset nidwalden"),
                Arguments.of("source-date:2026-03-08", Exports.BAZI, "--date 2026-08-03"),
                Arguments.of("source-one-district", small.replaceAll("South.*\n", ""), NAMED + " --preset nidwalden"),
                Arguments.of("source-size", Exports.ONE_GOV, "--only North --preset nidwalden"),
                Arguments.of("source-no-result:north/2/birch", Exports.ONE_GOV.replaceAll(".*N2.*Birch.*\n", ""), ""),
                Arguments.of("source-dropped-list:north", Exports.ONE_GOV.replace("Birch,2,1", "Birch,999,1"), ""),
                Arguments.of("too-few-votes:north/1", WITH_BALLOTS.replace(",110,", ",100,"), "--preset nidwalden"),
                Arguments.of(
                        "source-panachage:north", WITH_BALLOTS.replaceAll(".*Vale.*\n", ""), "--preset nidwalden"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("doubts")
    void aDoubtStopsTheImportUntilItIsAccepted(String token, String source, String flags) {
        var refused = run(source, command(flags)).expect(2);
        assertThat(refused.err()).contains("--accept " + token);
        assertThat(folder.resolve("e.yaml")).doesNotExist();

        run(source, refused.accepting(command(flags))).expect(0);

        assertThat(folder.resolve("e.yaml")).content().contains("accept:", "  - " + token);
        assertThat(Run.in(folder, "compute", "e.yaml").expect(0).err()).doesNotContain("--accept");
    }

    @Test
    void anHonestExportPassesWithItsBlankVotes() {
        assertThat(run(WITH_BALLOTS, command("--preset nidwalden")).expect(0).err())
                .doesNotContain("--accept");
        assertThat(folder.resolve("e.yaml"))
                .content()
                .contains("status: provisional", "blankVotes: 5", "blankVotes: 3")
                .doesNotContain("accept:");
    }

    @Test
    void rulesThatNobodyStatedPassWhereNoUsualRuleMovesASeat() {
        var table = "district,seats,Alder,Birch\nNorth,4,5200,3100\nSouth,4,1800,4100\n";
        assertThat(run(table, command(NAMED)).expect(0).err()).doesNotContain("--accept");
        assertThat(folder.resolve("e.yaml")).content().contains("# support:");
    }

    @Test
    void aTokenForSomeDifferencesAcceptsNoOthers() {
        var accepting = run(OTHER_SEATS, command("--support exact")).accepting(command("--support exact"));

        assertThat(run(OTHER_SEATS.replace("Alder,1,1,180", "Alder,1,0,180"), accepting)
                        .expect(2)
                        .err())
                .contains("Alder in South: 0 in the source, 1 here", "accepts nothing");
    }

    @Test
    void otherSeatsThanTheSourcesAreNamedWithTheLikelyCause() {
        var refused = run(OTHER_SEATS, command("")).expect(2);
        assertThat(refused.err()).contains("Birch in South: 1 in the source, 0 here", "--preset");

        run(OTHER_SEATS, refused.accepting(command(""))).expect(0);

        assertThat(folder.resolve("e.yaml")).content().contains("status: provisional");
    }

    @Test
    void zerosThatAreSaidToBeCountedAreRecordedAsAccepted() {
        var table =
                "district,municipality,seats,A,B\nNorth,Hill,4,5200,3100\nNorth,Vale,4,0,0\nSouth,Moor,4,1800,4100\n";
        run(table, command(NAMED)).expect(2);
        run(table, command(NAMED + " --zeros counted")).expect(0);
        assertThat(folder.resolve("e.yaml")).content().contains("accept:\n  - zeros:north/vale\n");
    }

    @Test
    void aTokenThatAcceptsNothingIsNamedAndNotRecorded() {
        assertThat(run(Exports.BAZI, command("--accept zeros:vale")).expect(0).err())
                .contains("\"zeros:vale\" accepts nothing");
        assertThat(folder.resolve("e.yaml")).content().doesNotContain("accept");
    }

    @Test
    void figuresThatNoElectionFileMayHoldAreNotWritten() {
        assertThat(run(WITH_BALLOTS.replace("103,1,2", "103,100,20"), command("--preset nidwalden"))
                        .expect(2)
                        .err())
                .startsWith("export:2")
                .contains("120 blank and invalid ballots");
        assertThat(folder.resolve("e.yaml")).doesNotExist();
    }
}
