package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.publish.Programs;

/** The Unix launcher, with a script in Java's place. */
class CommandLauncherTest {
    private static final String PREPARING = "Preparing seatproof";

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Run.save(home.resolve("bin/seatproof"), Files.readString(Path.of("src/dist/bin/seatproof")));
        Run.save(home.resolve("lib/seatproof.jar"), "");
        // It tells the version in a file beside it, if there is one. It makes no archive of classes.
        var java = Run.save(home.resolve("java/bin/java"), """
                #!/bin/sh
                case $* in
                  *-Xbad*) echo 'Unrecognized option: -Xbad'; exit 1 ;;
                  *-version) cat "$0.version" ;;
                  *cli.Main\\ *) echo "$@" ;;
                  *cli.Main*) echo started ;;
                  *) exit 1 ;;
                esac
                """);
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    private void installJava(String version) {
        Run.save(home.resolve("java/bin/java.version"), "openjdk version \"" + version + "\"\n");
    }

    private String launch(String variables) throws Exception {
        return Programs.shell(home, "JAVA_HOME=$PWD/java " + variables + " sh bin/seatproof || echo \"exit $?\"");
    }

    @Test
    void aStubWithoutAJavaFailsClearlyAndLeavesNoArchive() throws Exception {
        assertThat(launch("")).contains("does not start a Java", "exit 2");
        assertThat(home.resolve("cache")).doesNotExist();
        installJava("17.0.15");
        assertThat(launch("")).contains(PREPARING, "started");
    }

    @Test
    void theJavaBehindAStubIsCheckedEveryTime() throws Exception {
        installJava("21");
        assertThat(launch("")).contains("started");
        for (var old : new String[] {"1.8.0_402", "9", "11.0.2", "16"}) {
            installJava(old);
            assertThat(launch("")).contains("is too old", "exit 2");
        }
    }

    @Test
    void aFailedArchiveIsTriedAgainAfterADayAndNoSooner() throws Exception {
        installJava("17.0.15");
        launch("");
        assertThat(launch("")).isEqualTo("started\n");
        Programs.shell(home, "touch -t 202001010000 cache/*.jsa");
        assertThat(launch("")).contains(PREPARING, "started");
    }

    @Test
    void badOptionsAndAMissingJarAreNotTakenForAMismatch() throws Exception {
        installJava("17.0.15");
        assertThat(launch("SEATPROOF_OPTS=-Xbad")).contains("Unrecognized option", "exit 2");
        Files.delete(home.resolve("lib/seatproof.jar"));
        assertThat(launch("")).contains("Unpack the whole archive", "exit 2");
    }
}
