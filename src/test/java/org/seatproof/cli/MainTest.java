package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void helpIsAResultAndListsTheExitCodes() {
        var run = Run.in(folder, "--help").expect(0);
        assertThat(run.out()).contains("completion", "a tie awaits its lot");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void noCommandIsBadUsage() {
        var run = Run.in(folder).expect(2);
        assertThat(run.err()).contains("Usage: seatproof");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        assertThat(Run.in(folder, "completoin").expect(2).err()).contains("Did you mean \"completion\"?");
    }

    @Test
    void everyCommandHasItsOwnHelp() {
        assertThat(Run.in(folder, "completion", "--help").expect(0).out()).startsWith("Usage: seatproof completion");
    }
}
