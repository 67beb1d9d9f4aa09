package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.base.Sha256;
import org.seatproof.publish.Folders;
import org.seatproof.publish.Publication;

/** Real builds, each in a process of its own, that are killed, run out of space or meet another build. */
@Timeout(180)
class InterruptedBuildTest {
    private static final int ELECTIONS = 1;

    @TempDir
    Path folder;

    private Path site;
    private Map<String, String> before;
    private Map<String, String> after;

    @BeforeEach
    void publishAndThenChangeEverything() throws IOException {
        site = folder.resolve("site");
        Run.save(folder.resolve("site.yaml"), "languages: [en]\n");
        Run.save(folder.resolve("elections/withdrawn.yaml"), Samples.PLAIN);
        saveAll(Samples.PLAIN);
        before = build("site");
        Files.move(folder.resolve("elections/withdrawn.yaml"), folder.resolve("elections/added.yaml"));
        saveAll(Samples.RECOUNTED);
        after = build("expected");
    }

    private void saveAll(String election) {
        for (int number = 0; number < ELECTIONS; number++) {
            Run.save(folder.resolve("elections/e" + number + ".yaml"), election);
        }
    }

    private Map<String, String> build(String out) throws IOException {
        Run.in(folder, "build", "--no-pdf", "--out", out).expect(0);
        return Folders.contents(folder.resolve(out));
    }

    private Process start(String... wrapper) throws IOException {
        var command = new ArrayList<>(List.of(wrapper));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "build", "--no-pdf"));
        return new ProcessBuilder(command).directory(folder.toFile()).start();
    }

    private void killOnce(BooleanSupplier moment) throws Exception {
        var build = start();
        while (build.isAlive() && !moment.getAsBoolean()) {
            Thread.sleep(1);
        }
        build.destroyForcibly().waitFor();
    }

    private Map<String, String> served() throws IOException {
        var files = Folders.contents(site);
        files.keySet().removeIf(path -> path.startsWith(".") || path.startsWith("old/"));
        return files;
    }

    @Test
    void aBuildKilledWhileStagingHasChangedNothing() throws Exception {
        killOnce(site.resolve(".seatproof/stage/5").toFile()::exists);
        assertThat(site.resolve(".seatproof/stage/5")).exists();
        assertThat(before).containsAllEntriesOf(served());
        assertThat(build("site")).isEqualTo(after);
    }

    @Test
    void aBuildKilledWhileRenamingLeavesWholeFilesAndTheNextCompletesTheSite() throws Exception {
        // The renames take milliseconds, so a busy machine may miss them; then the site is reset for another try.
        while (!Files.exists(site.resolve(".seatproof/journal"))) {
            if (!served().entrySet().stream().allMatch(before.entrySet()::contains)) {
                reset();
            }
            addFilesToWithdraw();
            killOnce(site.resolve("data/added/results.json").toFile()::exists);
        }
        var left = served();
        assertThat(left).containsKey("data/added/results.json").containsEntry("SHA256SUMS", before.get("SHA256SUMS"));
        left.forEach((path, sum) -> assertThat(sum).as(path).isIn(before.get(path), after.get(path)));
        reset();
        assertThat(Folders.contents(site)).isEqualTo(before);
    }

    /** Empty files of an earlier build, whose removal makes the renames last longer. */
    private void addFilesToWithdraw() throws IOException {
        var lines = new StringBuilder();
        for (int number = 0; number < 2000; number++) {
            Run.save(site.resolve("old/" + number), "");
            lines.append(Sha256.of(new byte[0])).append("  old/").append(number).append('\n');
        }
        Files.writeString(site.resolve(".seatproof/manifest"), lines, StandardOpenOption.APPEND);
    }

    /** Publishes the earlier sources again, and leaves the later ones in place. */
    private void reset() throws IOException {
        Files.move(folder.resolve("elections/added.yaml"), folder.resolve("elections/withdrawn.yaml"));
        saveAll(Samples.PLAIN);
        build("site");
        Files.move(folder.resolve("elections/withdrawn.yaml"), folder.resolve("elections/added.yaml"));
        saveAll(Samples.RECOUNTED);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aBuildThatCannotWriteLeavesTheSiteAsItWas() throws Exception {
        // A limit on the size of files makes a write fail halfway, as a full disk does.
        var build = start("sh", "-c", "ulimit -f 8 && exec \"$@\"", "sh");
        var messages = new String(build.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(build.waitFor()).as(messages).isEqualTo(5);
        assertThat(messages).contains("could not write site", "free space");
        assertThat(Folders.contents(site)).isEqualTo(before);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aWithdrawnElectionThatCannotBeDeletedStopsTheBuildBeforeAnyChange() throws Exception {
        var withdrawn = site.resolve("en/withdrawn");
        Files.setPosixFilePermissions(withdrawn, PosixFilePermissions.fromString("r-xr-xr-x"));
        // Permissions bind root only once it has given up the right to override them.
        var build = Files.isWritable(withdrawn) ? start("setpriv", "--bounding-set=-dac_override") : start();
        var messages = new String(build.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        Files.setPosixFilePermissions(withdrawn, PosixFilePermissions.fromString("rwxr-xr-x"));
        assertThat(build.waitFor()).as(messages).isEqualTo(5);
        assertThat(messages).contains("permission denied", "en/withdrawn");
        assertThat(Folders.contents(site)).isEqualTo(before);
    }

    @Test
    void aBuildWaitsForAnotherProcessAndThenReadsTheSources() throws Exception {
        Process build;
        saveAll(Samples.PLAIN);
        try (var other = Publication.open(site, () -> {})) {
            build = start();
            var messages = new BufferedReader(new InputStreamReader(build.getErrorStream(), StandardCharsets.UTF_8));
            assertThat(messages.lines().anyMatch(line -> line.startsWith("Waiting for another build")))
                    .isTrue();
            saveAll(Samples.RECOUNTED);
            other.commit(false, null);
        }
        assertThat(build.waitFor()).isZero();
        assertThat(Folders.contents(site)).isEqualTo(after);
    }
}
