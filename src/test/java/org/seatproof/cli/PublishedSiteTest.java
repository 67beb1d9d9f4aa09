package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.publish.FileTree;
import org.seatproof.publish.Folders;
import tools.jackson.databind.json.JsonMapper;

/** What is published stays: a build is held against the site that it replaces. */
class PublishedSiteTest {
    private static final String FINAL = Samples.REAL + "status: final\n";
    private static final String RECOUNTED = FINAL.replace("Alder: 600", "Alder: 2600");
    private static final String OTHER = Samples.PLAIN.replace("2026", "2022").replace("Test", "Another");

    @TempDir
    Path folder;

    @BeforeEach
    void startInOneLanguage() {
        Run.save(folder.resolve("site.yaml"), "languages: [en]\n");
    }

    private Path save(String id, String election) {
        return Run.save(folder.resolve("elections/" + id + ".yaml"), election);
    }

    private Run build(String... arguments) {
        return Run.in(
                folder,
                Stream.concat(Stream.of("build", "--no-pdf"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** With the cache and without it, and by {@code check}, which all say the same. */
    private Run refused() throws IOException {
        var before = Folders.contents(folder.resolve("site"));
        var run = build().expect(2);
        FileTree.delete(folder.resolve(".seatproof-cache"));
        assertThat(build().expect(2).err()).isEqualTo(run.err());
        assertThat(Run.in(folder, "check", "--no-pdf").expect(2).accepting()).isEqualTo(run.accepting());
        assertThat(Folders.contents(folder.resolve("site"))).isEqualTo(before);
        return run;
    }

    @Test
    void aFinalResultChangesOnlyWithANewCorrection() throws IOException {
        var once = "corrections:\n  - {date: 2026-03-09, note: A typo.}\n";
        save("e", FINAL + once);
        build().expect(0);
        save("e", RECOUNTED + once.replace("A typo", "A slip"));
        assertThat(refused().err())
                .contains("e.yaml:9", "\"Alder\" in \"South\" has 1 seat instead of 0", "corrections")
                .doesNotContain("--accept");
        save("e", RECOUNTED + once + "  - {date: 2026-03-09, note: A recount.}\n");
        build("--strict").expect(0);
    }

    @Test
    void aFingerprintHoldsAFinalResultWhereNoSiteDoes() {
        save("e", FINAL);
        var json = JsonMapper.shared()
                .readTree(
                        Run.in(folder, "compute", "elections/e.yaml", "--json").out());
        var held = "fingerprint: \"" + json.get("fingerprint").stringValue() + "\"\n";
        build().expect(0);
        save("e", FINAL + held + "validated: {date: 2026-05-04, by: the Council}\n");
        save("down", "title: Down\nextends: e\nrules: {rounding: down}\n");
        build().expect(0);
        save("e", FINAL + held);
        assertThat(build().expect(2).err()).contains("the validation of 2026-05-04 is gone");
        save("e", FINAL.replace("5200", "5201") + held);
        assertThat(build("--out", "empty").expect(2).err()).contains("e.yaml:10", "has this fingerprint");
    }

    @Test
    void aTableThatIsCutOffIsNotPublishedAndItsTokenHoldsOnce() throws IOException {
        var table = "district,Alder,Birch\nNorth,5200,2100\nSouth,600,4100";
        var election = Samples.REAL.replaceAll(", votes: \\{.*?}", "") + "votes: e.csv\n";
        save("e", election);
        Run.save(folder.resolve("elections/e.csv"), table + "\n");
        build().expect(0);
        Run.save(folder.resolve("elections/e.csv"), table.replace("4100", "1100\n"));
        var run = refused();
        assertThat(run.err()).contains("\"Birch\" in \"South\" fall from 4100 to 1100");
        save("e", election + "accept: [" + run.accepting()[1] + "]\n");
        build().expect(0);
        build("--strict").expect(0);
        Run.save(folder.resolve("elections/e.csv"), table.replace("4100", "1000\n"));
        refused();
    }

    @Test
    void aRealElectionIsWithdrawnOnlyByATokenAndAFictionalOneFreely() throws IOException {
        var real = save("e", Samples.REAL);
        var invented = save("invented", OTHER);
        save("stays", OTHER);
        build().expect(0);
        Files.delete(invented);
        build().expect(0);
        assertThat(build("elections/stays.yaml").expect(2).err())
                .contains("would withdraw the provisional result \"e\"");
        Files.delete(real);
        build(refused().accepting()).expect(0);
        assertThat(folder.resolve("site/data/e")).doesNotExist();
    }

    @Test
    void aFinalParliamentKeepsItsPartsAndItsPlace() throws IOException {
        for (var part : List.of("east", "west", "south")) {
            save(part, FINAL.replace("Test", part));
        }
        var whole = "format: 1\ntitle: Test (fictional)\ndate: 2026-03-08\nstatus: final\nparts: [east, west, south]\n";
        var file = save("whole", whole);
        build().expect(0);
        save("whole", whole.replace(", south", ""));
        assertThat(refused().err()).contains("published as final", "the part \"south\" is gone");
        Files.delete(file);
        assertThat(refused().err()).contains("would withdraw the final result \"whole\"");
    }

    @Test
    void aFinalResultKeepsItsPdfs() throws IOException {
        save("e", FINAL);
        Run.in(folder, "build").expect(0);
        var run = refused();
        assertThat(run.err()).contains("PDFs of the final result \"e\"", "without --no-pdf");
        Run.save(folder.resolve("site.yaml"), "languages: [de]\n");
        assertThat(Run.in(folder, "build").expect(2).err()).contains("Restore the language");
        build(run.accepting()).expect(0);
    }

    @Test
    void aDamagedResultIsRestoredButHidesNoChange() throws IOException {
        var results = folder.resolve("site/data/e/results.json");
        save("e", FINAL);
        build().expect(0);
        var published = Files.readString(results);
        save("e", RECOUNTED);
        for (var damaged : List.of("{", published.replace("\"final\"", "\"provisional\""))) {
            Files.writeString(results, damaged);
            assertThat(refused().err()).contains("data/e/ is missing or damaged");
        }
        Files.delete(results);
        refused();
        save("e", FINAL);
        build().expect(0);
        assertThat(results).hasContent(published);
    }

    @Test
    void aSiteWithoutItsRecordsIsGuardedToo() throws IOException {
        save("e", FINAL);
        build().expect(0);
        save("e", RECOUNTED);
        for (var record : List.of(".seatproof", "SHA256SUMS")) {
            FileTree.delete(folder.resolve("site").resolve(record));
            assertThat(build("--overwrite").expect(2).err()).contains("published as final");
        }
    }

    @Test
    void aStrayCopyIsADoubt() {
        save("e", Samples.REAL);
        save("e-2", Samples.REAL.replace("5200", "5100"));
        assertThat(build().expect(2).err()).contains("e-2.yaml:2", "--accept copy:e-2");
    }

    @Test
    void aRehearsalIsPublishedOnlyInTheTrialFolder() {
        save("e", Samples.REAL);
        save("a-test", Samples.PLAIN.replace("Test", "Rehearsal"));
        build("--out", "trial").expect(0);
        assertThat(build().expect(2).err()).contains("a-test.yaml:3", "this rehearsal of \"e\"");
        save("a-test", Samples.PLAIN.replace("03-08", "02-20"));
        assertThat(build().expect(2).err()).contains("this rehearsal of \"e\"");
    }
}
