package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.base.BundledFiles;
import org.seatproof.publish.Folders;

class BuildCommandTest {
    @TempDir
    Path folder;

    private Path site;

    @BeforeEach
    void startInOneLanguage() {
        site = folder.resolve("site");
        Run.save(folder.resolve("site.yaml"), "languages: [en]\n");
        save("first", Samples.PLAIN);
    }

    private void save(String id, String election) {
        Run.save(folder.resolve("elections/" + id + ".yaml"), election);
    }

    private Run build(String... arguments) {
        var line = Stream.concat(Stream.of("build", "--no-pdf"), Stream.of(arguments));
        return Run.in(folder, line.toArray(String[]::new));
    }

    @Test
    void aBuildEndsWithItsCountAndPrintsNoResult() {
        var run = build().expect(0);
        assertThat(run.err())
                .matches("Published 1 election in site: (\\d+) files, \\1 written, 0 deleted, [0-9.]+ s.\n");
        assertThat(run.out()).isEmpty();
        assertThat(build().expect(0).err()).contains(" 0 written, 0 deleted");
    }

    @Test
    void oneRunReportsTheErrorsOfAllFilesAndLeavesTheSite() throws IOException {
        build().expect(0);
        var before = Folders.contents(site);
        save("first", Samples.RECOUNTED);
        save("second", Samples.PLAIN.replace("5200", "many"));
        save("third", Samples.IMPOSSIBLE);
        save("fourth", Samples.PLAIN + "previous: frist\n");
        Run.save(folder.resolve("site.yaml"), "languages: [xx]\n");
        assertThat(build().expect(2).err())
                .contains("second.yaml:7", "third.yaml:", "fourth.yaml:9", "Did you mean \"first\"?", "site.yaml:1")
                .endsWith("Nothing was published: 5 errors.\n");
        assertThat(Folders.contents(site)).isEqualTo(before);
    }

    @Test
    void anImpossibleElectionExitsWith3AndCreatesNoSite() {
        save("first", Samples.IMPOSSIBLE);
        build().expect(3);
        assertThat(site).doesNotExist();
    }

    @Test
    void anOpenTieIsPublishedUnlessItClaimsToBeFinal() {
        save("first", Samples.TIED + "status: final\n");
        assertThat(build().expect(4).err()).contains("first.yaml:9", "cannot be final");
        save("first", Samples.TIED);
        assertThat(build().expect(0).err()).contains("warning", "tied");
    }

    @Test
    void underStrictAWarningIsAnErrorEvenIfItComesFromTheCache() throws IOException {
        build("--strict").expect(0);
        save("second", Samples.TIED);
        build().expect(0);
        var before = Folders.contents(site);
        save("first", Samples.RECOUNTED);
        assertThat(build("--strict").expect(2).err()).contains("second.yaml", "with --strict.");
        assertThat(Folders.contents(site)).isEqualTo(before);
        Run.in(folder, "check", "--no-pdf", "--strict").expect(2);
    }

    @Test
    void aWithdrawnFileThatWasEditedIsADoubt() throws IOException {
        save("second", Samples.PLAIN);
        build().expect(0);
        Run.save(site.resolve("en/second/index.html"), "Ours now");
        Files.delete(folder.resolve("elections/second.yaml"));
        var refused = build().expect(2);
        assertThat(refused.err()).contains("en/second/index.html is no longer part");
        assertThat(site.resolve("data/second")).exists();
        build(refused.accepting()).expect(0);
        assertThat(site.resolve("en/second/index.html")).hasContent("Ours now");
    }

    @Test
    void whatOneNamedElectionRefersToIsPublishedWithIt() {
        save("east", Samples.PLAIN + "previous: first\n");
        Run.save(folder.resolve("elections/west/election.yaml"), Samples.RECOUNTED);
        save("whole", Samples.parliament("east", "west"));
        save("unrelated", "not an election");
        assertThat(build("elections/whole.yaml").expect(0).err()).contains("Published 4 elections");
        assertThat(site.resolve("en/first/index.html")).exists();
        assertThat(site.resolve("en/unrelated")).doesNotExist();
    }

    @Test
    void aScenarioFindsItsBaseAsAPreviousElectionIsFound() {
        Run.save(folder.resolve("studies/down.yaml"), "title: Down\nextends: first\nrules: {rounding: down}\n");
        assertThat(build("studies").expect(0).err()).contains("Published 2 elections");
        Run.in(folder, "compute", "studies/down.yaml").expect(0);
    }

    @Test
    void aScenarioWithoutPagesCannotBeAPreviousElection() {
        save("row", "title: Row\nextends: first\npages: false\n");
        save("later", Samples.PLAIN + "previous: row\n");
        assertThat(build().expect(2).err()).contains("later.yaml:9", "has no pages to link to");
    }

    @Test
    void aPartIsAnElectionOfOneParliament() {
        save("second", Samples.PLAIN);
        save("one", Samples.parliament("first", "second"));
        save("two", Samples.parliament("first", "one", "nowhere"));
        assertThat(build().expect(2).err())
                .contains("already a part of \"one\"", "is itself made of parts", "there is no election \"nowhere\"");
    }

    @Test
    void aBrokenTemplateIsBadInputForBuildAndCheckAlike() {
        Run.save(folder.resolve("pages/about.md"), "# About\n\nSee [this](nowhere.html).\n");
        assertThat(build().expect(2).err()).contains("nowhere.html");
        assertThat(Run.in(folder, "check").expect(2).err()).contains("nowhere.html");
        assertThat(site).doesNotExist();
    }

    @Test
    void checkFindsWhatOnlyTypesettingShows() {
        // Pages and handouts share this part. A browser can draw the addition, and the PDF library cannot.
        var drawing = "<svg viewBox=\"0 0 9 9\" width=\"9\" height=\"9\"><foreignObject/></svg>";
        var part = "templates/parts/calculation/worked.ftlh";
        Run.save(folder.resolve(part), BundledFiles.text(part).replace("</#macro>", drawing + "</#macro>"));
        Run.in(folder, "check", "--no-pdf").expect(0);
        assertThat(Run.in(folder, "check").expect(2).err()).contains("templates/handouts/");
        assertThat(Run.in(folder, "build").expect(2).err()).contains("templates/handouts/");
    }

    @Test
    void checkWritesNothing() throws IOException {
        var before = Folders.contents(folder);
        assertThat(Run.in(folder, "check").expect(0).err()).isEqualTo("1 election can be published.\n");
        assertThat(Folders.contents(folder)).isEqualTo(before);
    }

    @Test
    void theSiteIsKeptApartFromItsSources() throws IOException {
        Run.save(folder.resolve("tables/votes.csv"), "district,Alder,Birch\nNorth,5200,2100\nSouth,600,4100\n");
        save("first", Samples.PLAIN.replaceAll(", votes: \\{.*?}", "") + "votes: ../tables/votes.csv\n");
        var before = Folders.contents(folder);
        for (var out : List.of(".", "..", "elections", "elections/site", "templates", "tables", "site.yaml")) {
            assertThat(build("--out", out).expect(2).err()).contains("the output");
        }
        assertThat(Folders.contents(folder)).isEqualTo(before);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLinkDoesNotDisguiseTheSources() throws IOException {
        Files.createSymbolicLink(site, folder.resolve("elections"));
        assertThat(build().expect(2).err()).contains("holds sources");
        assertThat(build("--out", "site/deeper").expect(2).err()).contains("among the sources");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aFileNameThatNoAddressCanHoldIsBadInput() {
        save("a\\b", Samples.PLAIN);
        assertThat(build().expect(2).err()).contains("Rename that file");
    }

    @Test
    void aChangeOfMembersThatCannotBeIsBadInputAtItsLine() {
        save(
                "first",
                Samples.PLAIN.replace("Birch: 2100}", "Birch: 2100}, candidates: {Alder: [{name: Ann, votes: 9}]}")
                        + """
                changes:
                  - {date: 2027-01-31, district: North, party: Alder, candidate: Ann, event: resigned}
                  - {date: 2027-02-28, district: North, party: Alder, candidate: Ann, event: resigned}
                """);
        assertThat(build().expect(2).err()).contains("first.yaml:11", "Ann");
        assertThat(Run.in(folder, "compute", "elections/first.yaml").expect(2).out())
                .isEmpty();
    }

    @Test
    void aSupersededResultMustPassItsProof() {
        var results =
                Run.in(folder, "compute", "elections/first.yaml", "--json").out();
        Run.save(folder.resolve("old/results.json"), results.replace("5200", "200"));
        save(
                "first",
                Samples.RECOUNTED
                        + "corrections: [{date: 2026-03-09, note: A recount., replaces: ../old/results.json}]\n");
        assertThat(build().expect(2).err()).contains("first.yaml:9", "cannot be the superseded result");
        Run.save(folder.resolve("old/results.json"), results);
        build().expect(0);
    }

    @Test
    void anIncompleteLanguageDrawsOneWarningInEveryBuild() {
        Run.save(folder.resolve("site.yaml"), "languages: [rm, de]\n");
        for (int time = 0; time < 2; time++) {
            assertThat(build().expect(0).err()).contains("seatproof translate rm", " 1 warning,");
        }
    }

    @Test
    void aLogoThatNoPdfCanShowDrawsAWarningWherePdfsAreMade() {
        Run.save(folder.resolve("logo.png"), "not an image");
        Run.save(folder.resolve("site.yaml"), "languages: [en]\nlogo: logo.png\n");
        build("--strict").expect(0);
        assertThat(Run.in(folder, "build").expect(0).err()).contains("logo.png: warning: the logo cannot be printed");
    }

    @Test
    void aForeignFileIsReplacedOnlyOnRequest() {
        Run.save(site.resolve("index.html"), "It works");
        assertThat(build().expect(5).err()).contains("index.html", "--overwrite");
        assertThat(site.resolve("index.html")).hasContent("It works");
        build("--overwrite").expect(0);
        Run.in(folder, "verify", "site").expect(0);
    }

    @Test
    void aNewSiteBuildsWithoutAWarningAndIsNeverOverwritten() {
        var own = folder.resolve("my site");
        Run.in(folder, "new", "my site").expect(0);
        assertThat(Run.in(own, "build", "--no-pdf").expect(0).err()).doesNotContain("warning");
        Run.save(own.resolve("site.yaml"), "name: Mine");
        Run.in(folder, "new", "my site").expect(2);
        assertThat(own.resolve("site.yaml")).hasContent("name: Mine");
    }
}
