package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.exchange.Exports;

class ImportExportTest {
    private static final String HEAD = "format: 1\ntitle: Lakeside\nkind: fictional\ndate: 2026-03-08\n";
    private static final String TWO_PARTIES = "parties: [{id: A}, {id: B}]\n";

    @TempDir
    Path folder;

    private Run run(String source, String... arguments) {
        Run.save(folder.resolve(arguments[1]), source);
        return Run.in(folder, arguments);
    }

    @Test
    void standardOutputHoldsTheElectionFileAlone() {
        var run = run(Exports.ECH_0252, "import", "x.xml", "--preset", "zug").expect(0);
        assertThat(run.err()).contains("Party votes 1080: Alder 700, Birch 380.", "agrees with ours for all 4 lists");
        assertThat(run(run.out(), "compute", "e.yaml", "--json").expect(0).out())
                .contains("\"zug\"");
    }

    @Test
    void anExistingFileIsReplacedOnlyByForce() {
        var kept = Run.save(folder.resolve("e.yaml"), "edited");
        assertThat(run(Exports.BAZI, "import", "x.bazi", "--out", "e.yaml")
                        .expect(5)
                        .err())
                .contains("--force");
        run("broken", "import", "x.bazi", "--out", "e.yaml", "--force").expect(2);
        assertThat(kept).hasContent("edited");
        run(Exports.BAZI, "import", "x.bazi", "--out", "e.yaml", "--force").expect(0);
        assertThat(kept).content().contains("votes: {Alder: 520, Birch: 310}");
    }

    @Test
    void aSourceIsNeverReplaced() {
        run(Exports.BAZI, "import", "x.bazi", "--out", "./x.bazi", "--force").expect(2);
        assertThat(folder.resolve("x.bazi")).hasContent(Exports.BAZI);
    }

    @Test
    void badFlagsAndMissingFilesAreNamed() {
        assertThat(run(Exports.BAZI, "import", "x.bazi", "--preset", "zgu")
                        .expect(2)
                        .err())
                .contains("\"zug\"");
        assertThat(run(Exports.BAZI, "import", "x.bazi", "--date", "3/8/26")
                        .expect(2)
                        .err())
                .contains("--date: \"3/8/26\" is ambiguous");
        assertThat(Run.in(folder, "import", "none.xml").expect(2).err()).contains("none.xml: there is no such file");
    }

    @Test
    void anExportLeavesOutWhatMissesTheQuorumAndMarksTheGuaranteedLists() {
        var election = HEAD + """
                rules: {support: rounded, quorum: {district: 5%}, winnerTakesOne: true}
                parties: [{id: '+A: "x"'}, {id: B}, {id: C}]
                districts:
                  - {id: North, seats: 4, votes: {'+A: "x"': 5200, B: 3100, C: 10}}
                  - {id: South, seats: 3, votes: {B: 1800}}
                """;
        var run = run(election, "export", "e.yaml").expect(0);
        assertThat(run.err()).contains("left out: \"C\"");
        assertThat(run.out()).isEqualTo("""
                =ENCODING= UTF-8
                =TITLE= Lakeside [not a real result], 2026-03-08
                =METHOD= DivStd
                =OUTPUT= vertical, Div/Quota, codes
                =INPUT= Party, Votes, min
                =DISTRICTOPTION= NZZ
                =DISTRICT= North
                =SEATS= 4
                =DATA=
                "_+A; 'x'" 5200 1
                "B" 3100 0
                =DISTRICT= South
                =SEATS= 3
                =DATA=
                "B" 1800 1
                =END=
                """);
        assertThat(run(run.out(), "import", "x.bazi").expect(0).out())
                .contains("winnerTakesOne: true", "kind: fictional");
    }

    @Test
    void votesAreScaledOnlyWhereRoundedVoterNumbersWouldMoveASeat() {
        var close = HEAD + TWO_PARTIES + "districts: [{id: N, seats: 10, votes: {A: 1914, B: 101}}]\n";
        assertThat(run(close, "export", "e.yaml").expect(0).out()).contains("[votes times 10]", "\"B\" 1010\n");
        assertThat(run(close.replace("101", "500"), "export", "e.yaml").out()).contains("\"B\" 500\n");
    }

    @Test
    void givenSeatsComeBackFromAnExport() {
        var given = HEAD + "parties: [{id: A, seats: 1}, {id: B, seats: 3}]\n"
                + "districts: [{id: N, seats: 4, votes: {A: 900, B: 100}}]\n";
        var exported = run(given, "export", "e.yaml").expect(0).out();
        assertThat(run(exported, "import", "x.bazi").expect(0).out()).contains("{id: B, seats: 3}");
    }

    @Test
    void aCountWithoutVotesInADistrictIsNotExported() {
        var interim = HEAD + TWO_PARTIES
                + "districts: [{id: N, seats: 1, votes: {A: 9, B: 1}}, {id: S, seats: 1, counted: false}]\n";
        assertThat(run(interim, "export", "e.yaml").expect(2).err()).contains("no votes yet");
    }
}
