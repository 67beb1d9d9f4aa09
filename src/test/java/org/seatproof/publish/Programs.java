package org.seatproof.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Other programs that tests run. Without one the test is skipped, except in CI, where it fails. */
public final class Programs {
    private Programs() {}

    public static String require(String name) {
        var found = Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        var reason = "This test needs " + name + " on the PATH.";
        assertThat(found.isPresent() || System.getenv("CI") == null).as(reason).isTrue();
        assumeTrue(found.isPresent(), reason);
        return found.orElseThrow().toString();
    }

    /** Runs a shell script, which has to succeed, and returns all that it printed. */
    public static String shell(Path folder, String script) throws IOException, InterruptedException {
        var process = new ProcessBuilder(require("sh"), "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
