package org.seatproof.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.PLAIN;
import static org.seatproof.input.Folder.accepted;
import static org.seatproof.input.Folder.brief;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Reading;
import org.seatproof.base.SourceFile;
import org.seatproof.election.Text;

class SourceFolderTest {
    private final Folder folder;

    SourceFolderTest(@TempDir Path root) {
        folder = new Folder(root);
    }

    private Reading<List<Path>> find(String... paths) {
        return folder.source().find(Stream.of(paths).map(Path::of).toList());
    }

    private void touch(String... names) {
        Stream.of(names).forEach(name -> folder.write(name, ""));
    }

    @Test
    void aFolderOfElectionsGivesThemInTheOrderOfTheirIdsAndNothingElse() {
        touch(
                "elections/c.YML",
                "elections/B.json",
                "elections/a/election.yaml",
                "elections/a/map.json",
                "elections/election.yaml");
        touch(
                "elections/votes.csv",
                "elections/.d.yaml",
                "elections/c.yaml~",
                "elections/#c.yaml",
                "elections/~$c.json");

        var found = find("elections");

        assertThat(accepted(found).stream().map(SourceFolder::idOf)).containsExactly("a", "B", "c", "election");
        assertThat(found.problems()).isEmpty();
    }

    @Test
    void anElectionNamedTwiceIsFoundOnce() {
        touch("elections/a/election.yaml");

        assertThat(accepted(find("elections/a", "elections", "elections/../elections/a/election.yaml")))
                .hasSize(1);
    }

    @Test
    void idsMustDifferInMoreThanCase() {
        touch("elections/Zug.yaml", "elections/zug.json");

        assertThat(brief(find("elections").problems()))
                .containsExactly("elections/zug.json:0: the id \"zug\" is already that of elections/Zug.yaml");
    }

    @Test
    void whatLooksLikeAnElectionIsNeverSkippedSilently() {
        touch("elections/a.yaml", "elections/b.yaml.txt", "elections/old/c.yaml");

        assertThat(find("elections").problems())
                .extracting(problem -> problem.at().file())
                .containsExactly("elections/b.yaml.txt", "elections/old/c.yaml");
    }

    private List<String> doubts(String... paths) {
        return find(paths).problems().stream()
                .filter(Problem::stops)
                .map(problem -> problem.token().split(":", -1)[0])
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rat (Anna's conflicted copy 2026-03-08)",
                "rat (Annas in Konflikt stehende Kopie)",
                "rat.sync-conflict-20260308-1",
                "rat-DESKTOP-4F7GH2K",
                "rat (1)",
                "rat 2",
                "rat copy 2",
                "rat - Kopie (2)",
                "Copy of rat",
                "rat_old",
                "rat-rehearsal",
                "test-rat",
                "2030-Entwurf"
            })
    void aCopyOrADraftIsPublishedOnlyIfItIsNamedOrAccepted(String name) {
        touch(
                "elections/rat.yaml",
                "elections/" + name + ".yaml",
                "other/rat/election.yaml",
                "other/" + name + "/election.yaml");

        assertThat(doubts("elections")).containsExactly("stray-file");
        assertThat(doubts("other")).containsExactly("stray-file");
        assertThat(doubts("elections/" + name + ".yaml")).isEmpty();
    }

    @Test
    void honestNamesDrawNoDoubt() {
        Stream.of(
                        "rat",
                        "rat-2",
                        "rat 2026",
                        "test",
                        "old",
                        "rat-altdorf",
                        "old-town",
                        "redrafted",
                        "kreis 1",
                        "kreis 2",
                        "post-conflict")
                .forEach(name -> touch("elections/" + name + ".yaml"));

        assertThat(find("elections").problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a/election (1).yaml",
                "a/election.yaml.txt",
                "a/votes (conflicted copy).csv",
                "b.yaml.txt",
                "b (conflicted copy).csv"
            })
    void aSecondVersionOfAFileMayHoldTheNewerFigures(String name) {
        touch("elections/a/election.yaml", "elections/b.yaml", "elections/" + name);

        assertThat(doubts("elections")).containsExactly("second-version");
    }

    @Test
    void aPathWithoutAnElectionIsAnError() {
        touch("tables/votes.csv");

        assertThat(brief(find("missing", "tables", "tables/votes.csv").problems()))
                .containsExactly(
                        "missing:0: there is no such file or folder",
                        "tables:0: this folder holds no election",
                        "tables/votes.csv:0: this is not an election file");
    }

    @Test
    void sourceFilesKeepTheirPlacesAmongEachOtherAndNeverLeadUpwards() {
        var notes = folder.write("texts/notes.md", "Some *notes*.\n");
        folder.write("elections/a/intro.md", "Hello");
        var near = folder.write("elections/a/election.yaml", PLAIN + "introduction: intro.md");
        var far = folder.write("elections/b.yaml", PLAIN + "notes: {en: ../texts/notes.md, de: Siehe README.md}");

        var read = accepted(folder.source().read(far));

        assertThat(accepted(folder.source().read(near)).sourceFiles())
                .extracting(SourceFile::name)
                .containsExactly("election.yaml", "intro.md");
        assertThat(read.sourceFiles())
                .extracting(SourceFile::name)
                .containsExactly("elections/b.yaml", "texts/notes.md");
        assertThat(read.paths()).containsExactly(far, notes);
        assertThat(read.entry().about().notes())
                .isEqualTo(new Text(Map.of("en", "Some *notes*.\n", "de", "Siehe README.md")));
    }

    @Test
    void anElectionOutsideTheSourceFolderMayReferOnlyToItsOwnFolder() {
        touch("source/site.yaml", "other/a/near.md", "other/far.md");
        var file = folder.write("other/a/election.yaml", PLAIN + "introduction: near.md\nnotes: ../far.md");

        assertThat(new SourceFolder(folder.root().resolve("source")).read(file).problems())
                .extracting(Problem::cause)
                .containsExactly("\"../far.md\" lies outside the election's folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSymbolicLinkDoesNotLeadOutOfTheSourceFolder() throws IOException {
        var outside = folder.write("private.md", "Not for the site.");
        var file = folder.write("source/e.yaml", PLAIN + "notes: notes.md");
        Files.createSymbolicLink(file.resolveSibling("notes.md"), outside);
        Files.createSymbolicLink(
                Files.createDirectory(file.resolveSibling("templates")).resolve("a.ftlh"), outside);
        var source = new SourceFolder(folder.root().resolve("source"));

        assertThat(brief(source.read(file).problems()))
                .containsExactly("e.yaml:8: \"notes.md\" lies outside the source folder");
        assertThat(brief(source.siteSettings().problems()))
                .containsExactly("templates/a.ftlh:0: this links to nothing, or to a place outside the source folder");
    }

    @Test
    void aFindingIsLocatedAtTheDeepestKeyOfItsPathThatExists() {
        var file = accepted(folder.read("# 😀\n" + PLAIN + "lots:\n  - {party: Alder}\n  - {party: Grüne}\n"));
        Function<String, String> place = path -> {
            var at = file.locate(Problem.error(Location.ofKeys(path.split("/")), "", ""))
                    .at();
            return at.line() + ":" + at.column();
        };

        assertThat(Stream.of(
                                "districts/North/votes/Grüne",
                                "districts/South/votes/Grüne",
                                "districts/South",
                                "lots/1",
                                "lots/7",
                                "divisors")
                        .map(place))
                .containsExactly("7:55", "8:27", "8:10", "11:5", "9:1", "0:0");
    }

    @Test
    void anElectionInASitesInputFolderKeepsItsId() {
        assertThat(SourceFolder.idOf(Path.of("site/data/gridland/input/election.yaml")))
                .isEqualTo("gridland");
    }
}
