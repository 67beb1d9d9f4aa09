package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleArgumentsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void save() {
        Run.save(folder.resolve("elections/e.yaml"), Samples.PLAIN + "rules: {quorum: {district: 5%}}\n");
    }

    private Run compute(String file, String... options) {
        var line = Stream.concat(Stream.of("compute", "--json", "elections/" + file + ".yaml"), Stream.of(options));
        return Run.in(folder, line.toArray(String[]::new));
    }

    @Test
    void onlyAnOptionThatStatesTheSupportEndsTheDoubtAboutIt(@TempDir Path home) {
        Run.save(home.resolve("e.yaml"), """
                format: 1
                title: Test (fictional)
                date: 2026-03-08
                parties: [{id: A}, {id: B}]
                districts:
                  - {id: City, seats: 9, votes: {A: 6000, B: 3000}}
                  - {id: Hill, seats: 1, votes: {A: 100, B: 900}}
                """);
        assertThat(Run.in(home, "compute", "e.yaml", "--rounding", "down")
                        .expect(2)
                        .err())
                .contains("--accept support");
        Run.in(home, "compute", "e.yaml", "--support", "votes").expect(0);
    }

    @Test
    void optionsGiveWhatAScenarioWithThoseRulesGives() {
        Run.save(folder.resolve("elections/e-what-if.yaml"), """
                extends: e
                rules: {support: votes, rounding: down, winnerTakesOne: true, quorum: {total: 49%, require: all}}
                """);
        var options = "--support votes --rounding down --winner-takes-one --quorum-total 49% --quorum-require all";
        var byOptions = compute("e", options.split(" ", -1));
        assertThat(byOptions.expect(0).out())
                .isEqualTo(compute("e-what-if").out())
                .isNotEqualTo(compute("e").out());
    }

    @Test
    void optionsApplyToAScenarioToo() {
        Run.save(folder.resolve("elections/down.yaml"), "extends: e\nrules: {rounding: down}\n");
        assertThat(compute("down", "--support", "votes", "--no-winner-takes-one")
                        .expect(0)
                        .out())
                .contains("\"down\"", "\"support\": \"votes\"");
    }

    @Test
    void aWrongValueIsNamedWithoutAFileThatTheUserNeverWrote() {
        assertThat(compute("e", "--rounding", "dwon").expect(2).err())
                .startsWith("seatproof: ")
                .contains("dwon", "Did you mean \"down\"?")
                .doesNotContain(".yaml");
        compute("e", "--rounding", "down, support: votes").expect(2);
    }
}
