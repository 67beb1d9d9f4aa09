package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComputeCommandTest {
    @TempDir
    Path folder;

    private Run compute(String election, String... flags) {
        Run.save(folder.resolve("e.yaml"), election);
        return Run.in(
                folder,
                Stream.concat(Stream.of("compute", "e.yaml"), Stream.of(flags)).toArray(String[]::new));
    }

    @Test
    void eachStateOfTheDaySaysWhatIsKnown() {
        var upcoming = Samples.REAL.replaceAll(": \\d{3,4}(?=[,}])", ": 0") + "status: upcoming\n";
        assertThat(compute(upcoming).expect(0).out())
                .contains("still to come")
                .doesNotContain("Counted", "Fingerprint");
        assertThat(compute(Samples.IMPOSSIBLE + "status: interim\n").expect(0).out())
                .contains("allow no apportionment");
        var validated = Samples.REAL + "status: final\nvalidated: {date: 2026-05-04, by: the Council}\n";
        assertThat(compute(validated).expect(0).out())
                .contains("final, validated on 2026-05-04")
                .containsPattern("\n\nFingerprint: [0-9a-f]{64}\n$");
    }

    @Test
    void theTableShowsEachListsVotesAndSeats() {
        var run = compute(Samples.PLAIN).expect(0);
        assertThat(run.out())
                .containsPattern("Alder +1500 +3\n")
                .containsPattern("Birch +≈ 1891.67 +4\n")
                .containsPattern("North +4 +\\d+ +5200 \\[3] +2100 \\[1]\n")
                .containsPattern("South +3 +\\d+ +600 \\[0] +4100 \\[3]\n");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void anOpenTieIsPrintedAndExitsWith4() {
        var run = compute(Samples.TIED).expect(4);
        assertThat(run.out()).contains("100 [0?]", "?  one more seat, if it wins the lot");
        assertThat(run.err()).contains("tied");
        assertThat(compute(Samples.TIED, "--json").expect(4).out())
                .startsWith("{")
                .contains("\"tie\"");
    }

    @Test
    void nobodyIsElectedWhileADistrictHasNoVotes() {
        var run = compute("""
                format: 1
                kind: fictional
                title: A count under way
                date: 2026-03-08
                countedAt: 2026-03-08 16:25
                parties: [{id: A}, {id: B}]
                districts:
                  - {id: North, seats: 1, votes: {A: 30, B: 20}, candidates: {A: [{name: Candidate 1, votes: 30}]}}
                  - {id: South, seats: 1, counted: false}
                """).expect(0);

        assertThat(run.out())
                .contains("Counted as of 2026-03-08 16:25: 1 of 2 districts.")
                .doesNotContain("Elected", "Candidate 1", "lot");
    }

    @Test
    void aDrawnLotIsMarked() {
        var run = compute(Samples.TIED + "lots: [{district: North, party: Birch}]\n")
                .expect(0);
        assertThat(run.out()).containsPattern("North .* 100 \\[0~] +100 \\[1\\+]");
    }

    @Test
    void anImpossibleElectionPrintsNoResultAndExitsWith3() {
        var run = compute(Samples.IMPOSSIBLE).expect(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("e.yaml:", "Alder");
    }

    @Test
    void aLotWithoutATieIsBadInput() {
        assertThat(compute(Samples.PLAIN + "lots: [{party: Birch}]\n").expect(2).err())
                .contains("e.yaml:9");
    }

    @Test
    void aParliamentAndAFolderOfSeveralAreRefused() {
        assertThat(compute(Samples.parliament("east", "west")).expect(2).err()).contains("east, west");
        Run.save(folder.resolve("f.yaml"), Samples.PLAIN);
        assertThat(Run.in(folder, "compute", ".").expect(2).err()).contains("holds 2 elections");
    }

    @Test
    void aWideTableGoesOnInBlocksThatRepeatTheFirstColumn() {
        var table = new TextColumns();
        table.add("North", "a".repeat(60), "b".repeat(60));
        assertThat(table.lines()).containsExactly("North  " + "a".repeat(60), "", "North  " + "b".repeat(60), "");
    }
}
