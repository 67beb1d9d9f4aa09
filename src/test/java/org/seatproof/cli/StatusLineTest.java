package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class StatusLineTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private StatusLine line(boolean interactive, Duration interval) {
        var stream = new PrintStream(err, true, StandardCharsets.UTF_8);
        return new StatusLine(new Terminal(Path.of("/"), stream, stream, interactive), interval);
    }

    private String shown() {
        return err.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aShortRunLeavesNothingInALog() {
        try (var line = line(false, Duration.ofDays(1))) {
            line.show("Counting");
        }
        assertThat(shown()).isEmpty();
    }

    @Test
    void aLongStepIsLoggedWhileItLasts() throws InterruptedException {
        try (var line = line(false, Duration.ofMillis(1))) {
            line.show("Counting");
            while (shown().lines().count() < 2) {
                Thread.sleep(1);
            }
        }
        assertThat(shown()).matches("(After \\d+ s: Counting\\n)+");
    }

    @Test
    void aTerminalHasOneLineThatIsCleared() {
        try (var line = line(true, Duration.ofMillis(1))) {
            line.show("One");
        }
        assertThat(shown()).isEqualTo("\r\rOne\r   \r");
    }
}
