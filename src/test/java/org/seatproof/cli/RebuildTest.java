package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.build.BuildOutcome;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.Destination;
import org.seatproof.build.SiteBuilder;
import org.seatproof.publish.Folders;

/** A build repeats only what has changed, and still makes the site that a first build would. */
class RebuildTest {
    private static final String TABLE = "district,Alder,Birch\nNorth,5200,2100\nSouth,600,4100\n";

    @TempDir
    Path folder;

    @TempDir
    Path fresh;

    @BeforeEach
    void buildAnArchive() throws IOException {
        save("site.yaml", "languages: [en]\n");
        save("elections/east.yaml", Samples.PLAIN.replaceAll(", votes: \\{.*?}", "") + "votes: east.csv\n");
        save("elections/east.csv", TABLE);
        save("elections/west.yaml", Samples.TIED);
        save("elections/whole.yaml", Samples.parliament("east", "west"));
        save("elections/later.yaml", Samples.PLAIN + "previous: whole\n");
        save("elections/apart.yaml", Samples.PLAIN);
        assertThat(build(folder.resolve("site")).rendered()).isEqualTo(5);
    }

    private void save(String name, String text) {
        Run.save(folder.resolve(name), text);
    }

    private BuildOutcome build(Path out) throws IOException {
        var request = BuildRequest.of(folder).withHandouts(BuildRequest.Handouts.OMITTED);
        return new SiteBuilder(request, status -> {}).build(Destination.of(out), () -> {});
    }

    private void assertRebuilds(int elections) throws IOException {
        var again = build(folder.resolve("site"));
        var first = build(fresh);
        assertThat(again.report().problems())
                .isNotEmpty()
                .isEqualTo(first.report().problems());
        assertThat(Folders.contents(folder.resolve("site"))).isEqualTo(Folders.contents(fresh));
        assertThat(again.rendered()).isEqualTo(elections);
    }

    @Test
    void withoutAChangeNothingIsRenderedAndTheWarningsAreRepeated() throws IOException {
        assertRebuilds(0);
    }

    @Test
    void aChangedTableRendersItsElectionItsParliamentAndTheNextElectionAgain() throws IOException {
        var table = folder.resolve("elections/east.csv");
        var time = Files.getLastModifiedTime(table);
        save("elections/east.csv", TABLE.replace("2100", "9100"));
        Files.setLastModifiedTime(table, time);
        assertRebuilds(3);
    }

    @Test
    void aChangedParliamentRendersItsPartsAgain() throws IOException {
        save("elections/whole.yaml", Samples.parliament("west", "apart"));
        assertRebuilds(5);
    }

    @Test
    void changedSettingsRenderEveryElectionAgain() throws IOException {
        save("site.yaml", "languages: [en]\nname: Another office\n");
        assertRebuilds(5);
    }

    @Test
    void aWithdrawnElectionLeavesTheIndexes() throws IOException {
        Files.delete(folder.resolve("elections/apart.yaml"));
        assertRebuilds(0);
    }

    @Test
    void aScenarioAndItsBaseAreRenderedAgainWhenEitherChanges() throws IOException {
        save("elections/down.yaml", "title: Rounded down\nextends: apart\nrules: {rounding: down}\n");
        save("elections/row.yaml", "title: Only a row\nextends: apart\npages: false\nrules: {support: votes}\n");
        assertRebuilds(3);
        assertThat(folder.resolve("site/data/row/results.json")).exists();
        assertThat(folder.resolve("site/en/row")).doesNotExist();
        save("elections/apart.yaml", Samples.RECOUNTED);
        assertRebuilds(3);
        assertThat(folder.resolve("site/data/row/results.json")).content().contains("2600");
        Files.delete(folder.resolve("elections/row.yaml"));
        assertRebuilds(1);
        assertRebuilds(0);
    }

    @Test
    void handoutsAreMadeAgainWhenFiguresChangeAndWithdrawnByNoPdf() throws IOException {
        Run.in(folder, "build", "elections/apart.yaml").expect(0);
        Files.delete(folder.resolve("site/en/apart/handouts/record.pdf"));
        assertThat(Run.in(folder, "build", "elections/apart.yaml").expect(0).err())
                .contains(" 1 written");
        save("elections/apart.yaml", Samples.RECOUNTED);
        Run.in(folder, "build", "elections/apart.yaml").expect(0);
        Run.in(folder, "build", "elections/apart.yaml", "--out", fresh.toString())
                .expect(0);
        assertThat(Folders.contents(folder.resolve("site"))).isEqualTo(Folders.contents(fresh));
        Run.in(folder, "build", "elections/apart.yaml", "--no-pdf").expect(0);
        assertThat(folder.resolve("site/en/apart/handouts")).doesNotExist();
    }

    @Test
    void aDamagedSiteIsRepaired() throws IOException {
        Files.delete(folder.resolve("site/en/apart/index.html"));
        save("site/data/west/results.json", "{}");
        assertRebuilds(2);
    }

    @Test
    void aDamagedCacheOnlyCostsTime() throws IOException {
        try (var files = Files.newDirectoryStream(folder.resolve(".seatproof-cache"), "*.build")) {
            for (var file : files) {
                var bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2] ^= 1;
                Files.write(file, bytes);
            }
        }
        assertRebuilds(5);
    }
}
