package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.build.BuildRequest;
import org.seatproof.preview.Preview;

/** How doubts stop the commands, and for how long and how widely a token holds. */
class AcceptingTest {
    /** North has more votes than its ballots allow. */
    private static final String DOUBTFUL = Samples.REAL.replace("seats: 4,", "seats: 4, ballots: 900,");

    private static final String[] BUILD = {"build", "--no-pdf"};

    @TempDir
    Path folder;

    private Run refused;
    private String accept;

    @BeforeEach
    void meetADoubt() {
        save("site.yaml", "languages: [en]\n");
        save("elections/e.yaml", DOUBTFUL);
        refused = Run.in(folder, BUILD).expect(2);
        accept = "accept: [" + refused.accepting()[1] + "]\n";
    }

    private void save(String name, String text) {
        Run.save(folder.resolve(name), text);
    }

    @Test
    void aDoubtStopsEveryCommandThatGivesSeatsUntilItIsAccepted() {
        assertThat(refused.err()).contains("elections/e.yaml:7").endsWith("Nothing was published: 1 doubt.\n");
        assertThat(folder.resolve("site")).doesNotExist();
        save("old.yaml", Samples.REAL);
        for (var line : List.of(
                "check --no-pdf",
                "compute elections/e.yaml",
                "export elections/e.yaml",
                "diff old.yaml elections/e.yaml")) {
            var arguments = line.split(" ");
            assertThat(Run.in(folder, arguments).expect(2).out()).as(line).isEmpty();
            assertThat(Run.in(folder, refused.accepting(arguments)).expect(0).err())
                    .as(line)
                    .doesNotContain("warning");
        }
        Run.in(folder, "diff", "elections/e.yaml", "old.yaml").expect(0);
    }

    @Test
    void theCacheKeepsTheDoubtAndNotItsAcceptance() {
        Run.in(folder, refused.accepting(BUILD)).expect(0);
        assertThat(Run.in(folder, BUILD).expect(2).err()).isEqualTo(refused.err());
    }

    @Test
    void anElectionsTokenHoldsForItAndItsScenariosAndTheSitesForAll() {
        save("elections/e.yaml", DOUBTFUL + accept);
        save("elections/down.yaml", "title: Down\nextends: e\nrules: {rounding: down}\n");
        Run.in(folder, "build", "--no-pdf", "--strict").expect(0);
        Run.in(folder, "compute", "elections/down.yaml").expect(0);
        save("elections/other.yaml", DOUBTFUL.replace("2026", "2022"));
        assertThat(Run.in(folder, BUILD).expect(2).err()).contains("other.yaml").doesNotContain("e.yaml");
        save("site.yaml", "languages: [en]\n" + accept);
        Run.in(folder, "build", "--no-pdf", "--strict").expect(0);
        Run.in(folder, "compute", "elections/other.yaml").expect(0);
    }

    @Test
    void aScenarioIsAsDoubtfulAsItsBase() {
        save("elections/down.yaml", "title: Down\nextends: e\nrules: {rounding: down}\n");
        Run.in(folder, "compute", "elections/down.yaml").expect(2);
        Run.in(folder, "compute", "elections/e.yaml", "--rounding", "down").expect(2);
        assertThat(Run.in(folder, BUILD).expect(2).err()).endsWith("1 doubt.\n");
    }

    @Test
    void aTokenThatAcceptsNothingIsAWarningUnlessItWasForASourceOrAStep() {
        save("elections/e.yaml", Samples.REAL + "accept: [zeros:nowhere, source-seats, votes-fall:north/abc123]\n");
        assertThat(Run.in(folder, "build", "--no-pdf", "--accept", "typo")
                        .expect(0)
                        .err())
                .contains("e.yaml:9", "\"zeros:nowhere\" accepts nothing", "\"typo\" accepts nothing", " 2 warnings");
        assertThat(Run.in(folder, "compute", "elections/e.yaml", "--accept", "typo")
                        .expect(0)
                        .err())
                .contains("typo")
                .doesNotContain("zeros");
    }

    @Test
    void aTokenEndsAWarningSoThatAStrictBuildPasses() {
        save("elections/e.yaml", Samples.TIED);
        var strict = Run.in(folder, "build", "--no-pdf", "--strict").expect(2);
        Run.in(folder, strict.accepting("build", "--no-pdf", "--strict")).expect(0);
    }

    @Test
    void aPreviewShowsTheDoubtOnItsPages() throws Exception {
        try (var preview = new Preview(BuildRequest.of(folder), 0, status -> {})) {
            assertThat(preview.rebuild().report().isPublishable()).isTrue();
            try (var page = preview.address().resolve("en/e/index.html").toURL().openStream()) {
                assertThat(page)
                        .asString(StandardCharsets.UTF_8)
                        .contains("open><summary>1 doubt", "--accept", "Alder");
            }
        }
    }
}
